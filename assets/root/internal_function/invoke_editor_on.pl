# Lets the user edit a text, and returns the result. The options are attribute and extension, which name the temporary
# file, and editor.
my ( $text, %option ) = @_;
my $editor = $option{editor} || $ENV{VISUAL} || $ENV{EDITOR} or die "set VISUAL or EDITOR to your editor\n";
my $label  = substr( $option{attribute} // 'text', 0, 100 ) . ( $option{extension} // '' );
my $path   = temporary_name() . '-' . $label =~ tr/A-Za-z0-9._/-/csr;
file::write( $path, $text );

# The editor may be a shell command with options.
my $status = program::run_on( $editor, $path );
my $edited = meta::source::slurp($path);
die "$editor failed; what it saved is in $path\n" if $status != 0 && $edited ne $text;
file::nuke($path);
die "$editor failed\n" if $status != 0;
return $edited;
