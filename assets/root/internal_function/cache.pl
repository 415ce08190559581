# cache(NAME) returns the pairs in cache::NAME, and cache(NAME, PAIRS) replaces them.
my ( $name, %value_of ) = @_;
return meta::source::pairs( $data{"cache::$name"} ) if !%value_of;
return associate( "cache::$name", join "\n", map { "$_ $value_of{$_}" } sort keys %value_of );
