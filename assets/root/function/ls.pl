# usage: ls [OPTIONS] [PATTERN...]
# Lists the attributes whose names match.
#   -u own  -d divergent  -i inheritable  -m meta::  -s state::  (a capital asks for the opposite)
#   -a ignore the path set by cd   -e as commands
#   -z sizes  -f flags  -h hashes  -p the parents' hashes  -l all four
my ( $option, @patterns ) = separate_options(@_);
my %show = map { $_ => delete $option->{"-$_"} || $option->{'-l'} } qw(z f h p);
my @names = select_keys( '--criteria' => join( '|', @patterns ), '--path' => $option->{'-a'} ? [] : $transient{path}, %$option );
my @columns = \@names;
if ( $option->{'-e'} ) {
    my %command = map { $externalized_functions{$_} => $_ } reverse sort keys %externalized_functions;
    @names   = grep { defined $command{$_} } @names;
    @columns = [ @command{@names} ];
}
if ( $show{z} ) {
    push @columns, [ map { sprintf '%6d %6d', length serialize_single($_), length $data{$_} } @names ];
}
if ( $show{f} ) {
    my %test = map { $_ => selector( "-$_" => 1 ) } qw(d i m u);
    push @columns, [ map { my $name = $_; join '', map { $test{$_}->($name) ? $_ : '-' } qw(d i m u) } @names ];
}
if ( $show{h} ) {
    push @columns, [ map { fast_hash( retrieve_trimmed($_) ) } @names ];
}
if ( $show{p} ) {
    my %row = parent_attributes( map { "parent::$_" } parent_names() );
    push @columns, [ map { $row{$_} // '-' } @names ];
}
return table_display(@columns);
