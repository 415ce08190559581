# Collects the offers of some parents, given as name => file or undef, and of the ancestors that they bring in. Returns
# the offers by name, ancestors first. A parent that cannot be reached is an error, and is left out.
my %file     = @_;
my %recorded = cache('parent-identification');
my @waiting  = sort keys %file;
my ( %offer, %is_tried );
while ( defined( my $name = shift @waiting ) ) {
    next if $is_tried{$name}++;
    my @names = ( $name, parent_names(), keys %offer );
    $file{$name} //= meta::source::locate( \@names, \%data, $transient{file}, {} )->{$name};
    attempt( sub { $offer{$name} = offer_from( $file{$name} // die "parent $name is missing\n" ) } ) or next;
    die "$name is this object, or one of its descendants\n" if $offer{$name}{identity} eq identity();
    terminal::warning("$name is not the object that it was at the last update")
      if ( $recorded{$name} // $offer{$name}{identity} ) ne $offer{$name}{identity};

    my @ancestors = map { attribute($_) } grep { /\Aparent::/ } keys %{ $offer{$name}{values} };
    my $theirs    = meta::source::parse( meta::source::slurp( $file{$name} ) )->{values};
    my $found     = meta::source::locate( \@ancestors, $theirs, $file{$name}, {} );
    $file{$_} //= $found->{$_} for grep { !exists $data{"parent::$_"} } @ancestors;
    push @waiting, sort @ancestors;
}

# A manifest lists only direct parents, so depth is counted along the chain.
my ( %depth, $depth_of );
$depth_of = sub {
    my ($name) = @_;
    return $depth{$name} if defined $depth{$name};
    $depth{$name} = 0;
    for my $above ( map { /\Aparent::(.*)/s } keys %{ $offer{$name}{values} } ) {
        my $depth = $offer{$above} ? 1 + $depth_of->($above) : 1;
        $depth{$name} = $depth if $depth > $depth{$name};
    }
    return $depth{$name};
};
return map { [ $_, $offer{$_} ] } sort { $depth_of->($a) <=> $depth_of->($b) || $a cmp $b } keys %offer;
