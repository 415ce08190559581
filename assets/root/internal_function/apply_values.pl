# Sets many attributes at once, removing those whose value is undef, and puts them to use in the order of loading.
my ($values) = @_;
my @names = meta::source::load_order( keys %$values );
for my $name (@names) {
    defined $values->{$name} ? ( $data{$name} = $values->{$name} ) : delete $data{$name};
}
for my $command ( keys %externalized_functions ) {
    my $name = $externalized_functions{$command};
    delete $externalized_functions{$command} if exists $values->{$name} && !exists $data{$name};
}
execute($_) for grep { exists $data{$_} } @names;
return;
