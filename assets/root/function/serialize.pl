# usage: serialize [-p] [--indirect] [OPTIONS] [PATTERN...]
# Prints the object as a file, or with -p as bare statements. Takes the filters of ls.
my ( $option, @patterns ) = separate_options(@_);
my $is_partial = delete $option->{'-p'};
my @parents    = $option->{'--indirect'} && !$is_partial ? parent_names() : ();
my $is_wanted  = selector( %$option, '--criteria' => join '|', @patterns );
identity() if !$is_partial;

my @names      = @parents ? stored_names( parents_supply() ) : meta::source::load_order( keys %data );
my @statements = map { serialize_single($_) } grep { $is_wanted->($_) } @names;
return join "\n", @statements if $is_partial;

my @loads = map { 'eval `' . s/([\$\@\\`])/sprintf '\\x%02x', ord $1/ger . ' serialize -p`; die $@ if $@;' } @parents;
return join "\n", expanded_bootstrap(), @loads, @statements, 'internal::main();', '__DATA__', $global_data;
