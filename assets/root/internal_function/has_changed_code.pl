# Whether anything but plain data differs from the file. A name with a package in it could take the place of a sub.
my @names = keys %{ differences( own_file::saved()->{values}, \%data ) };
return scalar grep { !$transient{plain}{ namespace($_) } || /::.*::/s || $_ eq 'data::save-indirect' } @names;
