# What turns one table of attributes into another, in the form that apply_values takes.
my ( $old, $new ) = @_;
my %changes = map { $_ => undef } grep { !exists $new->{$_} } keys %$old;
for my $name ( keys %$new ) {
    my $value = $new->{$name} // '';
    $changes{$name} = $value if !defined $old->{$name} || $old->{$name} ne $value;
}
return \%changes;
