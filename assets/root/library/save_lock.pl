# Takes the lock that a save holds. It is of the kind that Java can see, and the system frees it if its holder is killed.
package save_lock;

sub has_fcntl {
    return eval { fcntl STDERR, Fcntl::F_GETFD(), 0; Fcntl::F_SETLKW() };
}

sub open_file {
    my ($path) = @_;
    my $no_links = eval { Fcntl::O_NOFOLLOW() } || 0;
    sysopen my $lock, $path, Fcntl::O_WRONLY() | Fcntl::O_CREAT() | $no_links or return;
    return $lock;
}

sub by_fcntl {
    my ($path) = @_;
    my $lock = open_file($path) or die "cannot write beside the file: $!\n";

    # A struct flock of zeros covers the whole file. Only the place of its type differs between systems.
    my $request = pack $^O =~ /darwin|bsd|dragonfly/ ? 'x20 s x64' : 's x64', Fcntl::F_WRLCK();
    fcntl $lock, Fcntl::F_SETLKW(), $request or die "cannot lock $path: $!\n";

    # The last holder may have deleted the file that is now locked.
    return join( ' ', ( stat $lock )[ 0, 1 ] ) eq join( ' ', ( stat $path )[ 0, 1 ] ) ? $lock : undef;
}

# On Windows, flock and Java take the same kind of lock. Waiting with the file open would keep its holder from deleting it.
sub by_flock {
    my ($path) = @_;
    my $lock = file::when_free( sub { open_file($path) } ) or die "cannot write beside the file: $!\n";
    if ( flock $lock, Fcntl::LOCK_EX() | Fcntl::LOCK_NB() ) {

        # There a handle and its path need not agree on the device.
        return ( stat $lock )[1] eq ( ( stat $path )[1] // '' ) ? $lock : undef;
    }
    my $failure = $!;
    require Errno;
    die "cannot lock $path: $failure\n" if !grep { Errno->can($_) && $failure == Errno->can($_)->() } qw(EWOULDBLOCK EAGAIN EACCES WSAEWOULDBLOCK);
    close $lock;
    require Time::HiRes;
    Time::HiRes::sleep(0.02);
    return;
}

# Waits for the lock, and returns the handle that holds it.
sub take {
    my ($path) = @_;
    require Fcntl;
    my $try = has_fcntl() ? \&by_fcntl : \&by_flock;
    my $lock;
    $lock = $try->($path) while !$lock;
    return $lock;
}
