# file::write(PATH, BYTES, OPTIONS). The options are append, mkpath, noclobber, and mode for a new file.
my ( $path, $bytes, %option ) = @_;
require Fcntl;
mkpath( meta::source::folder_of($path) ) if $option{mkpath};
my $how = $option{noclobber} ? Fcntl::O_EXCL() : $option{append} ? Fcntl::O_APPEND() : Fcntl::O_TRUNC();
sysopen my $out, $path, Fcntl::O_WRONLY() | Fcntl::O_CREAT() | $how, $option{mode} // oct 666
  or die "cannot write $path: $!\n";
binmode $out;

# Older Perls on Windows die of sync.
my $sync = sub { require IO::Handle; $out->flush && ( eval { $out->sync } || $@ =~ /not implemented/ ) };
print {$out} $bytes // '' and ( !$option{sync} || $sync->() ) and close $out or die "cannot write $path: $!\n";
return 1;
