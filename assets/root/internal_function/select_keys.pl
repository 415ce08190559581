# The sorted names that meet the options of internal_function::selector.
my $is_wanted = selector(@_);
return grep { $is_wanted->($_) } sort keys %data;
