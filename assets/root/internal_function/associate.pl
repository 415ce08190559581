# Sets an attribute, and returns its value. With "execute => 1" it also takes effect in this run.
my ( $name, $value, %option ) = @_;
my ( $namespace, $key ) = split /::/, $name // '', 2;
die "'@{[ $name // '' ]}' is not an attribute's name; write it as namespace::name\n" if !length $key;
die "there is no namespace $namespace; define it in meta::type::$namespace\n"        if !$datatypes{$namespace};
die "a name cannot hold control characters, or end in a space\n"                     if $key =~ /[\0-\x1f\x7f]| \z/;
$data{$name} = $value // '';
execute($name) if $option{execute};
return $value;
