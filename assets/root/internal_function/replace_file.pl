# Puts a text in the file's place in one step, with the same mode and owner. Needs the lock.
my ($text) = @_;
my ( $file, $copy ) = ( $transient{file}, beside('new') );
my ( $mode, $owner, $group ) = ( stat $file )[ 2, 4, 5 ];
unlink $copy;
file::write( $copy, $text, noclobber => 1, sync => 1, mode => oct 600 );
if ( !meta::source::is_windows() ) {
    chown -1,     $group, $copy;
    chown $owner, -1,     $copy;
}
chmod $mode & oct 7777, $copy or die "cannot set the mode: $!\n";
my $replace = sub {
    die "the file changed while it was being saved\n" if meta::source::slurp($file) ne $transient{disk}{text};
    rename $copy, $file;
};
file::when_free($replace) or die "cannot replace the file: $!\n";
return;
