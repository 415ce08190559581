# Writes some values to a temporary file, and returns its path.
my $path = temporary_name();
file::write( $path, cat(@_) );
return $path;
