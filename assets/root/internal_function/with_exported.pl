# with_exported(NAMES, SUB) gives the sub the path of a temporary file that holds those values.
my @names  = @_;
my $work   = pop @names;
my $path   = exported(@names);
my $result = dangerous( '', sub { scalar $work->($path) } );
file::nuke($path);
return $result;
