# Applies a table for apply_values and then runs a sub. Unless the first argument says not to, it has Perl load the
# result, and takes everything back if that fails.
my ( $is_unchecked, $change, $finish ) = @_;
my %before = %data;
$transient{is_announced} = 1;

# A namespace that is still in use keeps its definition.
my %in_use = map { namespace($_) => 1 } grep { !exists $change->{$_} || defined $change->{$_} } keys %data;
for my $name ( grep { /\Ameta::type::(.*)/s && $in_use{$1} && !defined $change->{$_} } keys %$change ) {
    terminal::warning("keeping $name, as its namespace is still in use");
    delete $change->{$name};
}
apply_values($change);
$finish->();

# The check writes a copy, so with a secret in the clear it is left to the save.
return 1 if $is_unchecked || unwrapped_names() || !%{ differences( \%before, \%data ) } || verify();
apply_values( differences( {%data}, \%before ) );
die "the object would not work any more, so nothing was changed\n";
