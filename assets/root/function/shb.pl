# usage: shb COMMAND...
# Starts a program as sh does, without waiting for it, and prints its process number.
my $child = fork // die "cannot start a process: $!\n";
return $child if $child;
require POSIX;
exec @_ or POSIX::_exit(127);
