# A value as it is hashed and saved: as bytes, and trimmed if its namespace says so.
my ($name) = @_;
my $value = $data{$name} // retrieve($name) // '';
utf8::encode($value) if !utf8::downgrade( $value, 1 );
return $transient{trim}{ namespace($name) } ? scalar strip($value) : $value;
