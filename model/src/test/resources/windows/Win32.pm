# Makes a Unix Perl behave as one on Windows does, as far as the bench can tell: arguments lose what is not ASCII, a
# name outside the code page is reached by a short name, and only a forked Perl takes a signal.
package Win32;

use strict;
use warnings;

# These choose by the system's name as they load.
use Cwd        ();
use File::Spec ();
use POSIX      ();

my $term = POSIX::SigSet->new(POSIX::SIGTERM);
POSIX::sigprocmask( POSIX::SIG_BLOCK, $term );
*CORE::GLOBAL::fork = sub {
    my $pid = CORE::fork;
    POSIX::sigprocmask( POSIX::SIG_UNBLOCK, $term ) if !$pid;
    return $pid;
};

tr/\0-\x7f/?/c for @ARGV;
$^O = 'MSWin32';    ## no critic (RequireLocalizedPunctuationVars)

sub GetACP          { return 1252 }
sub GetANSIPathName { my ($path) = @_; return $path =~ s/\x{416}uk/UK~1/r }
sub GetLongPathName { my ($path) = @_; return $path =~ s/UK~1/\x{416}uk/r }

1;
