package Book;

use strict;
use warnings;

our $VERSION = '1.0';

# Class data: one count, shared by every instance.
my $in_stock = 0;

sub new {
    my ( $class, %given ) = @_;
    $in_stock++;
    return bless { title => $given{title} // 'Untitled', pages => $given{pages} // 100 }, $class;
}

sub title {
    my ( $self, @value ) = @_;
    $self->{title} = $value[0] if @value;
    return $self->{title};
}

sub label {
    my ($self) = @_;
    return $self->title;
}

sub in_stock { return $in_stock }

sub DESTROY {
    my ($self) = @_;
    $in_stock--;
    print "$self->{title} leaves the stock\n";
    return;
}

END { print "Closing, with $in_stock in stock\n" }

1;

__END__

=head1 NAME

Book - the root of the sample classes, with class data and a destructor

=head1 SYNOPSIS

    my $book = Book->new( title => 'Tides' );

=head1 METHODS

=head2 title

Returns the title, after setting it if a value is given.

=head2 label

Returns what is written on the spine. Each subclass adds to it.

=head2 in_stock

Returns how many books are alive. Release one on the bench, and ask again.

=cut
