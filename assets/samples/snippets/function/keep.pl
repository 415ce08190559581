# usage: keep NAME [FILE]
# Stores a file, or standard input, as a snippet.
my ( $name, @files ) = @_;
die "usage: keep NAME [FILE]\n" if !defined $name;
return import( @files, "snippet::$name" );
