# usage: touch NAME...
# Makes empty attributes. Those that exist stay as they are.
associate( $_, '', execute => 1 ) for grep { !exists $data{$_} } @_;
return;
