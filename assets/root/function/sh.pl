# usage: sh COMMAND...
# Runs a program. A single argument is a line for the system's shell.
my $status = around_hook( 'sh', @_, sub { program::run(@_) } );
die "@_ failed\n" if $status != 0 && is_command('sh');
return quietly( 'sh', $status );
