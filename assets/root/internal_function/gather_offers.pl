# Collects the offers of some parents, given as name => file or undef, and of the ancestors that they bring in. Returns
# the offers by name, ancestors first. A parent that cannot be reached is an error, and is left out. Each offer also
# has its file, and the identity expected of it: by this object, or else by the parent that brings it in.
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
    @{ $offer{$name} }{qw(file expected)} = ( $file{$name}, $recorded{$name} );

    my @ancestors = map { attribute($_) } grep { /\Aparent::/ } keys %{ $offer{$name}{values} };
    my $theirs    = meta::source::parse( meta::source::slurp( $file{$name} ) )->{values};
    my $found     = meta::source::locate( \@ancestors, $theirs, $file{$name}, {} );
    my %known     = meta::source::pairs( $theirs->{'cache::parent-identification'} );
    for my $new ( grep { !exists $data{"parent::$_"} } @ancestors ) {
        $file{$new}     //= $found->{$new};
        $recorded{$new} //= $known{$new};
    }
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
