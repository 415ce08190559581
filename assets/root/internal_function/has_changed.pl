my $disk = own_file::saved();
return $global_data ne $disk->{free} || %{ differences( $disk->{values}, \%data ) } ? 1 : 0;
