# usage: rmparent [-D] PARENT...
# Removes parents, and what only they supplied. Their own parents stay. Divergent attributes become own, or go with -D.
my ( $option, @leaving ) = separate_options(@_);
die "usage: rmparent [-D] PARENT...\n" if !@leaving;
my %change = map { ( "parent::$_" => undef ) } @leaving;
exists $data{$_} or die attribute($_) . " is not a parent; see 'parents'\n" for keys %change;

my @staying = grep { !exists $change{"parent::$_"} } parent_names();
my %kept    = parent_attributes( map { "parent::$_" } @staying );
$kept{$_} and die attribute($_) . " is still an ancestor of another parent\n" for keys %change;
for my $parent (@leaving) {
    my %row = parent_attributes("parent::$parent");
    for my $name ( grep { exists $data{$_} && !$kept{$_} && !/\Aparent::/ } keys %row ) {
        $change{$name} = undef if $row{$name} eq fast_hash( $data{$name} ) || $option->{'-D'} || $option->{'--clobber-divergent'};
    }
}
my $forget = sub {
    my ( $identity, $istate ) = map { +{ cache("parent-$_") } } qw(identification state);
    delete @$identity{@leaving};
    delete @data{qw(cache::parent-identification cache::parent-state)};
    cache( 'parent-identification', %$identity );
    cache( 'parent-state', map { $_ => $istate->{$_} } grep { defined $istate->{$_} } values %$identity );
};
change_family( 0, \%change, $forget );
return;
