# usage: cp FROM TO...
# Copies a value to other names. FROM may be anything that cat takes.
my ( $from, @targets ) = @_;
die "usage: cp FROM TO...\n" if !@targets;
my $value = retrieve($from) // die "there is no attribute $from\n";
associate( $_, $value, execute => 1 ) for @targets;
return;
