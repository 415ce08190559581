package Book::Illustrated;

use strict;
use warnings;
use parent 'Book';

sub plates {
    my ($self) = @_;
    return int( $self->{pages} / 10 );
}

1;

__END__

=head1 NAME

Book::Illustrated - one side of the diamond; it inherits C<label> unchanged

=cut
