# The whole file, in the form that data::save-indirect asks for. Values become what loading that text would give.
identity();
$data{$_} = retrieve_trimmed($_) for keys %data;
return serialize('-V') if !strip( $data{'data::save-indirect'} ) || !parent_names();

my $supplied = parents_supply();
my %returning = map { $_ => $supplied->{$_} } grep { !exists $data{$_} } keys %$supplied;
terminal::warning("$_ comes from a parent at each run, so it cannot be removed while data::save-indirect is set")
  for grep { exists $transient{disk}{values}{$_} } sort keys %returning;
apply_values( \%returning );
return serialize( '-V', '--indirect' );
