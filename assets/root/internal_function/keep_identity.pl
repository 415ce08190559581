# Dies if the identity is not the one in the file. It is put back first, so that a shell can go on saving.
my $name     = 'data::permanent-identity';
my $identity = own_file::saved()->{values}{$name};
return if !$identity || ( $data{$name} // '' ) eq $identity;
$data{$name} = $identity;
die "$name cannot be changed or removed, as children know the object by it; 'clone' makes a copy with a new one\n";
