# Dies if one of these offers comes from another object than the one that was recorded under its name, and says what
# taking it would do. The first argument holds the files that the user has named, which are accepted.
my ( $is_named, @offers ) = @_;
my %offered = map { %{ $_->[1]{values} } } @offers;
my %istate  = cache('parent-state');
my ( @reasons, @remedy );
for my $pair (@offers) {
    my ( $name, $offer ) = @$pair;
    next if !$offer->{expected} || $offer->{expected} eq $offer->{identity};
    my $news   = "$name is not the object that it was at the last update";
    my $values = $offer->{values};
    my %row    = do {
        local $data{"parent::$name"} = $data{"parent::$name"} // $offered{"parent::$name"};
        parent_attributes("parent::$name");
    };

    # An indirect object has already loaded from the stranger, so only its manifest knows what the real parent gave.
    my @missing  = grep { !exists $values->{$_} } sort keys %row;
    my @going    = grep { !/\Aparent::/ && !exists $offered{$_} && ( !exists $data{$_} || $row{$_} eq fast_hash( $data{$_} ) ) } @missing;
    my @coming   = grep { !$row{$_} } sort keys %$values;
    my @replaced = grep { !/\Aparent::/ && $row{$_} && $row{$_} ne fast_hash( $values->{$_} ) } sort keys %$values;

    # The format's marker is also the identity of its original root. Any root can stand in for that one.
    my $is_successor =
         $offer->{expected} eq '99aeabc9ec7fe80b1b39f5e53dc7e49e'
      && exists $values->{'internal_function::internal::main'}
      && !grep { exists $data{$_} } @going;

    # An indirect object reads a grandparent's manifest from its parent, which may have accepted the stranger already.
    my $is_same = !@missing && !@coming && !@replaced && ( $istate{ $offer->{expected} } // $offer->{istate} ) eq $offer->{istate};
    if ( $is_named->{ $offer->{file} } || $is_successor || $is_same ) {
        terminal::warning($news);
        next;
    }
    my @effects = grep { @$_ > 1 } [ 'go:', @going ], [ 'be replaced:', @replaced ], [ 'come:', @coming ];
    push @reasons, $news, map { "  would @$_" } @effects;
    push @remedy, map { /[^\w.\/:+-]/ ? qq{"$_"} : $_ } exists $data{"parent::$name"} ? $name : $offer->{file};
}
return if !@reasons;
die join( "\n", @reasons, "Nothing was changed. Put the real parent back, or accept this with 'update-from @remedy'" ) . "\n";
