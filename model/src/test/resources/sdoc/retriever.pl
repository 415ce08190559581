my $source = 'sdoc::' . shift;
return defined $data{$source} ? sdoc($source) : undef;
