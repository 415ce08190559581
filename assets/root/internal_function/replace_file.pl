# Puts a text in the file's place in one step, with the same owner and rights. Needs the lock.
my ($text) = @_;
my ( $file, $copy ) = ( $transient{file}, beside('new') );
unlink $copy;
file::write( $copy, $text, noclobber => 1, sync => 1, mode => oct 600 );
my $is_as_open = access::keep($copy);
my $links      = ( stat $file )[3];
my $replace    = sub {
    die "the file changed while it was being saved\n" if meta::source::slurp($file) ne $transient{disk}{text};
    rename $copy, $file;
};
file::when_free($replace) or die "cannot replace the file: $!\n";
terminal::warning("the group or the access list of $file could not be kept, so others now have fewer rights to it") if !$is_as_open;
terminal::warning("saving cut a hard link: the other names of $file still hold the old version")                    if $links > 1;
return;
