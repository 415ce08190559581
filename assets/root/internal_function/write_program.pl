# Writes a version of the object to a new file, which cannot be run until it is whole. The sub gives it its rights.
my ( $path, $text, $permit ) = @_;
file::write( $path, $text, noclobber => 1, mode => oct 600 );
return if eval { $permit->($path); 1 };
my $failure = $@;
unlink $path;
die $failure;
