# file::write(PATH, BYTES, OPTIONS). The options are append, mkpath, noclobber, sync, and mode for a new file. If the
# bytes do not fit, a new file is removed and an old one is put back as it was.
my ( $path, $bytes, %option ) = @_;
$bytes //= '';
utf8::encode($bytes) if !utf8::downgrade( $bytes, 1 );
if ( own_file::is_at($path) ) {

    # Other roots' function::save writes the object this way.
    my $is_save = !$option{append} && !$option{noclobber} && grep { $bytes eq serialize( '-V', @$_ ) } [], ['--indirect'];
    die "$path is this object's own file, which only a save may write\n" if !$is_save;
    return loaded_code::run( sub { write_self() } );
}

# A copy that is proving itself must leave the user's files alone.
return 1 if $ENV{OBJECT_PROOF} && $path !~ /[.]heirloom-\w+\z/ && meta::source::folder_of($path) ne ( $transient{scratch} // '' );
require Fcntl;
mkpath( meta::source::folder_of($path) ) if $option{mkpath};
my $is_new = !-e $path;
my $how    = $option{noclobber} ? Fcntl::O_EXCL() : $option{append} ? Fcntl::O_APPEND() : 0;
sysopen my $out, $path, Fcntl::O_WRONLY() | Fcntl::O_CREAT() | $how, $option{mode} // oct 666
  or die "cannot write $path: $!\n";
binmode $out;

# The old bytes are overwritten rather than dropped first, so that there is still room to put them back.
my ( $is_plain, $size ) = ( -f $out, -s _ || 0 );
my $old = $is_plain && $size && !$option{append} ? file::read($path) : '';
local @SIG{ grep { exists $SIG{$_} } 'XFSZ' } = 'IGNORE';
my $put = sub {
    for ( my $done = 0 ; $done < length $_[0] ; ) {
        $done += syswrite( $out, $_[0], length $_[0], $done ) || return 0;
    }
    return 1;
};

# Older Perls on Windows die of sync.
my $sync   = sub { require IO::Handle; eval { $out->sync } || $@ =~ /not implemented/ };
my $is_cut = $is_plain && !$option{append} && $size > length $bytes;
return 1 if $put->($bytes) && ( !$option{sync} || $sync->() ) && ( !$is_cut || truncate $out, length $bytes ) && close $out;

my $failure = $!;
if ( $is_plain && defined fileno $out ) {
    sysseek $out, 0, 0 and $put->($old);
    truncate $out, $size;
}
close $out;
unlink meta::source::real_path($path) if $is_new;
die "cannot write $path: $failure\n";
