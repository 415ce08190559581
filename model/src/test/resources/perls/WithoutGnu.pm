# Hides Term::ReadLine::Gnu, whether it is installed or not.
package WithoutGnu;
use strict;
use warnings;

unshift @INC, sub {
    die "Can't locate $_[1] in \@INC\n" if $_[1] eq 'Term/ReadLine/Gnu.pm';
    return;
};

1;
