# usage: is NAME [OPTIONS]
# Prints 1 if the attribute exists and passes the filters of ls.
my ( $name, @arguments ) = @_;
my ($option) = separate_options(@arguments);
return defined $name && exists $data{$name} && selector(%$option)->($name) ? 1 : '';
