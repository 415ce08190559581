# Returns a sub that says whether a name meets these options. A capital letter asks for the opposite.
#   -u own   -d divergent   -i inheritable   -m meta::   -s state::   -p parent::   -v virtual
#   --criteria a pattern   --namespace a namespace   --path patterns that must all match
my %option = @_;
my %row    = ( grep { exists $option{$_} } qw(-u -U -d -D) ) ? parent_attributes( map { "parent::$_" } parent_names() ) : ();
my %test   = (
    u => sub { !$row{ $_[0] } },
    d => sub { length( $row{ $_[0] } // '' ) == 43 && $row{ $_[0] } ne fast_hash( $data{ $_[0] } ) },
    i => sub { $transient{inherit}{ namespace( $_[0] ) } },
    v => sub { $transient{virtual}{ namespace( $_[0] ) } },
    m => sub { $_[0] =~ /\Ameta::/ },
    s => sub { $_[0] =~ /\Astate::/ },
    p => sub { $_[0] =~ /\Aparent::/ },
);
my @required  = map { $test{$_} } grep { exists $option{"-$_"} } keys %test;
my @forbidden = map { $test{$_} } grep { exists $option{"-\U$_"} } keys %test;
my @patterns  = map { qr/$_/ } grep { length } $option{'--criteria'}, @{ $option{'--path'} || [] };
push @patterns, qr/\A\Q$option{'--namespace'}\E::/ if length $option{'--namespace'};

return sub {
    my ($name) = @_;
    $name =~ $_ or return 0 for @patterns;
    $_->($name) or return 0 for @required;
    $_->($name) and return 0 for @forbidden;
    return 1;
};
