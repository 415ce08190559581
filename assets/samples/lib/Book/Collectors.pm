package Book::Collectors;

use strict;
use warnings;
use mro 'c3';
use parent qw(Book::Illustrated Book::Signed);

1;

__END__

=head1 NAME

Book::Collectors - the foot of a diamond

=head1 DESCRIPTION

With C3 lookup, its C<label> is that of L<Book::Signed>. Delete the C<use mro> line, and depth-first lookup reaches
L<Book> first.

=cut
