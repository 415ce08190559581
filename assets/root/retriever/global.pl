# "self" is the free data at the end of the file.
return $_[0] eq 'self' ? $global_data : undef;
