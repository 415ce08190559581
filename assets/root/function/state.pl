# usage: state [-i] [-P] [-G] [NAME...]
# Prints a hash of all the attributes and the free data.
#   -i only what children receive   -P parents by name, not by manifest   -G without the free data
my ( $option, @names ) = separate_options(@_);
my $is_wanted = selector( $option->{'-i'} ? ( '-i' => 1, '-u' => 1 ) : (), $option->{'-P'} ? ( '-P' => 1 ) : () );
@names = grep { $is_wanted->($_) } @names ? @names : select_keys( '-V' => 1 );

my $chain = fast_hash( fast_hash( scalar @names ) . join '|', @names );
for my $name (@names) {
    $chain = fast_hash( retrieve_trimmed($name), '|', $chain );
}
$chain = fast_hash( join '|', $chain, parent_names() ) if $option->{'-P'};
return $option->{'-G'} ? $chain : fast_hash( $global_data, '|', $chain );
