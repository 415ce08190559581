# The part of a name after its namespace.
return $_[0] =~ s/\A[^:]*:://r;
