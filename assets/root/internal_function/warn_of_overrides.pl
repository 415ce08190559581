# Warns of each attribute that was as a parent gave it in this table from before a command, and no longer is.
my ($before) = @_;
my @changed = grep { exists $before->{$_} } sort keys %{ differences( $before, \%data ) } or return;
my @manifests = map { "parent::$_" } parent_names();
my %was = do { local @data{@manifests} = @$before{@manifests}; parent_attributes(@manifests) };
my %is  = parent_attributes(@manifests);
for my $name ( grep { $was{$_} && $is{$_} } @changed ) {
    next if length $was{$name} == 43 && $was{$name} ne fast_hash( $before->{$name} );
    if ( !exists $data{$name} ) {
        terminal::warning("$name is inherited; the next update brings it back");
    }
    elsif ( $is{$name} ne fast_hash( retrieve_trimmed($name) ) ) {
        terminal::warning("$name is inherited; this overrides it, and updates will leave it as it is");
    }
}
return;
