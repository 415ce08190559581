# The manifest of a table of attributes.
my ($values) = @_;
my @names = sort keys %$values;
return table_display( \@names, [ map { fast_hash( $values->{$_} ) } @names ] );
