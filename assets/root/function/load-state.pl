# usage: load-state NAME
# Goes back to a copy that save-state kept. What was there before becomes the state called _.
my ($name) = @_;
my $kept = meta::source::parse( ( $data{ 'state::' . ( $name // '' ) } // die "there is no such state; see 'ls -s'\n" ) . "\n" );
die "state::$name cannot be read\n" if !$kept->{whole};
my $load = sub {
    save_state('_');

    # A child or a clone has the states of the object that it came from.
    $kept->{values}{'data::permanent-identity'} = identity();
    apply_values( differences( { map { $_ => $data{$_} } select_keys( '-S' => 1 ) }, $kept->{values} ) );
};
around_hook( 'load-state', $name, $load );
return;
