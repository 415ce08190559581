# Runs a sub while no one else saves this file. The lock is fcntl's, the kind that Java can see; the system frees it if
# its holder is killed.
my ($work) = @_;
require Fcntl;
my $path = beside('lock');
my $lock;
while (1) {
    my $no_links = eval { Fcntl::O_NOFOLLOW() } || 0;
    sysopen $lock, $path, Fcntl::O_WRONLY() | Fcntl::O_CREAT() | $no_links or die "cannot write beside the file: $!\n";

    # A struct flock of zeros covers the whole file. Only the place of its type differs between systems.
    my $request = pack $^O =~ /darwin|bsd|dragonfly/ ? 'x20 s x64' : 's x64', Fcntl::F_WRLCK();
    fcntl $lock, Fcntl::F_SETLKW(), $request or die "cannot lock $path: $!\n";

    # The last holder may have deleted the file that is now locked.
    last if join( ' ', ( stat $lock )[ 0, 1 ] ) eq join ' ', ( stat $path )[ 0, 1 ];
    close $lock;
}
my $is_done = eval { $work->(); 1 };
my $failure = $@;
unlink beside('new'), $path;
close $lock;
die $failure if !$is_done;
return 1;
