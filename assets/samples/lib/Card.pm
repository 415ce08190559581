package Card;

use strict;
use warnings;
use Carp qw(croak);

our $AUTOLOAD;
my %is_permitted = map { $_ => 1 } qw(reader book due);

sub new {
    my ($class) = @_;
    return bless {}, $class;
}

sub AUTOLOAD {
    my ( $self, @value ) = @_;
    my $field = $AUTOLOAD =~ s/.*:://r;
    croak "a card has no $field" if !$is_permitted{$field};
    $self->{$field} = $value[0] if @value;
    return $self->{$field};
}

sub DESTROY { return }

1;

__END__

=head1 NAME

Card - a borrower's card, whose accessors are all one AUTOLOAD

=head1 SYNOPSIS

    $card1->due('Friday');

=cut
