# usage: size
# Prints sizes in bytes: of the self-contained file, of all the values, of the own attributes, and of the free data.
my $values = 0;
$values += length for values %data;
my @sizes = ( length serialize(), $values, length serialize('-pu'), length $global_data );
return table_display( map { [ (qw(full logical unique self))[$_], $sizes[$_] ] } 0 .. $#sizes );
