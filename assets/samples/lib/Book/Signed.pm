package Book::Signed;

use strict;
use warnings;
use parent 'Book';

sub label {
    my ($self) = @_;
    return $self->SUPER::label() . ', signed';
}

1;

__END__

=head1 NAME

Book::Signed - the other side of the diamond; it overrides C<label>, and calls C<SUPER::>

=cut
