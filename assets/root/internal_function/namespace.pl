return $_[0] =~ s/::.*//sr;
