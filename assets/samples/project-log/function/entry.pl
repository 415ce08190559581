# usage: entry TEXT...
# Adds a dated line to the log.
die "usage: entry TEXT...\n" if !@_;
my ( $day, $month, $year ) = (localtime)[ 3, 4, 5 ];
my $date = sprintf '%d-%02d-%02d', $year + 1900, $month + 1, $day;
associate( 'data::log', ( $data{'data::log'} // '' ) . "$date  @_\n" );
return;
