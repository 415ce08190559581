# Writes a parent's manifest and its rows in the caches, from what it offers.
my ( $name, $offer ) = @_;
associate( "parent::$name", manifest_for( $offer->{values} ) );
my %identity = ( cache('parent-identification'), $name => $offer->{identity} );
my %istate   = ( cache('parent-state'), $offer->{identity} => $offer->{istate} );
cache( 'parent-identification', %identity );
cache( 'parent-state', map { $_ => $istate{$_} } grep { defined $istate{$_} } values %identity );
return;
