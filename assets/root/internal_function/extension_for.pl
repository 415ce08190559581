# The file extension for an attribute. Its namespace gives either the text, or a sub of the name.
my ($name) = @_;
my $extension = $transient{extension}{ namespace( $name // '' ) };
return ( ref $extension ? $extension->($name) : $extension ) // '';
