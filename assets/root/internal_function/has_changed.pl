my $disk = $transient{disk};
return $global_data ne $disk->{free} || %{ differences( $disk->{values}, \%data ) } ? 1 : 0;
