# Puts a stored value to use, as loading does.
my ($name) = @_;
my $bind = $datatypes{ namespace($name) } or return;
dangerous( '', sub { $bind->( attribute($name), $data{$name} ) } );
return;
