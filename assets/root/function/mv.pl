# usage: mv FROM TO
# Renames an attribute.
my ( $from, $to ) = @_;
die "usage: mv FROM TO\n"           if @_ != 2;
die "there is no attribute $from\n" if !exists $data{$from};
return                              if $from eq $to;
associate( $to, $data{$from}, execute => 1 );
rm($from);
return;
