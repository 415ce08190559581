# Gives a new file the rights of the object's own, and never more. Where a file has an access list, the group's bits in
# its mode are the most that anyone on the list may have, so the mode alone would hand those rights to the group.
package access;

# Core Perl reaches access lists only by the numbers of Linux's calls.
sub call_number {
    my ($call) = @_;
    return if $^O ne 'linux';
    require Config;
    my $machine = $Config::Config{archname} . ' ' . length pack 'p', undef;
    my $first =
        $machine =~ /\Ax86_64-.* 8\z/                         ? 188
      : $machine =~ /\A(?:aarch64|riscv64|loongarch64)-.* 8\z/ ? 5
      : $machine =~ /\A(?:i[3-6]86|arm)(?!.*oabi).* 4\z/       ? 226
      :                                                          return;
    return $first + { set => 0, get => 3, remove => 9 }->{$call};
}

# A file's list: empty if it has none, and undef if it may have one that cannot be read.
sub list_of {
    my ($path) = @_;
    return '' if meta::source::is_windows();
    my $number = call_number('get');
    if ( !$number ) {
        my ( $status, $line ) = eval { program::capture( '/bin/ls', '-ldL', '--', $path ) };
        return ( $line // '' ) =~ /\A\S{10}[ .@]/ ? '' : undef;
    }
    my ( $file, $name, $list ) = ( "$path", 'system.posix_acl_access', "\0" x 65_536 );
    my $size = syscall $number, $file, $name, $list, length $list;
    return substr $list, 0, $size if $size >= 0;

    # On these machines, ENODATA and EOPNOTSUPP.
    return $! == 61 || $! == 95 ? '' : undef;
}

# Gives a file a list, or with an empty one takes away what its folder gave it. Says whether that worked.
sub set_list {
    my ( $path, $list ) = @_;
    return 0 if !defined $list;
    if ( my $number = call_number( length $list ? 'set' : 'remove' ) ) {
        my ( $file, $name ) = ( "$path", 'system.posix_acl_access' );
        syscall $number, $file, $name, $list, length $list, 0;
    }
    return ( list_of($path) // return 0 ) eq $list;
}

# Gives a file a group and a list, and as much of a mode as is safe with what it could be given. Returns that mode.
sub grant {
    my ( $path, $mode, $group, $list ) = @_;
    chown -1, $group, $path if !meta::source::is_windows();
    my $is_same_group = ( stat $path )[5] == $group;
    if ( length $list && !$is_same_group || !set_list( $path, $list ) ) {
        $mode &= oct 700;
    }
    elsif ( !$is_same_group ) {
        my $shared = $mode & $mode >> 3 & 7;
        $mode = $mode & oct 4700 | $shared << 3 | $shared;
    }
    chmod $mode, $path or die "cannot set the mode of $path: $!\n";
    return $mode;
}

# For the file that will take the object's place. Says whether everyone keeps their rights.
sub keep {
    my ($path) = @_;
    my ( $mode, $owner, $group ) = ( stat own_file::path() )[ 2, 4, 5 ];
    my $list = list_of( own_file::path() );
    chown $owner, -1, $path if !meta::source::is_windows();
    if ( ( stat $path )[4] != $owner ) {
        die "it has an access list, which would shut its owner out of a file of yours\n" if length $list;
        $mode &= ~oct 4000;
    }
    $mode &= oct 7777;
    return grant( $path, $mode, $group, $list ) == $mode;
}

# For another file made from the object. It is its maker's alone if the object has a list.
sub derive {
    my ($path) = @_;
    my ( $mode, $group ) = ( stat own_file::path() )[ 2, 5 ];
    $mode = 0 if ( list_of( own_file::path() ) // 'unknown' ) ne '';
    return grant( $path, $mode & oct 77 & ~umask | oct 700, $group, '' );
}
