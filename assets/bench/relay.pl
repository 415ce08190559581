# Stop for the bench on Windows, where no signal from outside can be caught but a Perl can signal its own fork. The fork
# serves the requests, and the first Perl only passes them on.
package Heirloom::Bench::Relay;    ## no critic (RequireFilenameMatchesPackage)

use strict;
use warnings;
use IO::Handle ();

# Returns only in the fork, with the handle to read requests from. The first Perl closes the other handles, so that they
# end when the fork does, and once its own input has ended it exits as the fork did.
sub start {
    my ( $requests, @others ) = @_;
    pipe my $reader, my $writer or die "$!\n";
    my $worker = fork() // die "$!\n";
    if ( !$worker ) {
        close $writer;
        return $reader;
    }
    close $_ for $reader, @others;
    $writer->autoflush;
    local $SIG{PIPE} = 'IGNORE';
    while ( defined( my $line = readline $requests ) ) {
        if ( $line eq "stop\n" ) { kill 'TERM', $worker }
        else                     { print {$writer} $line }
    }
    close $writer;
    waitpid $worker, 0;
    exit( $? & 127 ? 128 + ( $? & 127 ) : $? >> 8 );
}
