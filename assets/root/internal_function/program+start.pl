# Starts a program without waiting for it, and returns its process number.
my @words = @_;
if ( meta::source::is_windows() ) {
    my $child = system 1, program::quoted(@words);
    return $child > 0 && $? != 255 << 8 ? $child : die "cannot start a process: $!\n";
}
my $child = fork // die "cannot start a process: $!\n";
return $child if $child;
require POSIX;
exec @words or POSIX::_exit(127);
