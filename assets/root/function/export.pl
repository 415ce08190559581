# usage: export NAME... FILE
# Writes values to a file.
my @names = @_;
my $path  = pop @names;
die "usage: export NAME... FILE\n" if !@names;
file::write( $path, join "\n", map { retrieve($_) // die "there is no attribute $_\n" } @names );
return quietly( 'export', 1 );
