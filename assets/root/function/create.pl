# usage: create NAME [VALUE...]
# Makes an attribute, or fills an empty one. Without a value, opens it in the editor, whether it is new or not.
my ( $name, @words ) = grep { defined } @_;
die "usage: create NAME [VALUE...]\n" if !defined $name;
die "$name already exists; use edit or import to change it\n" if @words && length $data{$name};
my $make = sub {
    return edit( '--', $name ) if !@words && exists $data{$name};
    associate( $name, "@words", execute => 1 );
    return '' if @words;
    my $result = eval { edit( '-f', '--', $name ) };
    return $result if defined $result;
    my $failure = $@;
    apply_values( { $name => undef } );
    die $failure;
};
return quietly( 'create', around_hook( 'create', $name, @words ? "@words" : undef, $make ) );
