# usage: alias [NAME [COMMAND...]]
# Lists the aliases, prints one, or makes NAME stand for a command.
my ( $name, @words ) = @_;
if ( !defined $name ) {
    my @names = select_keys( '--namespace' => 'alias' );
    return table_display( \@names, [ @data{@names} ] );
}
return $data{"alias::$name"} // die "there is no alias $name\n" if !@words;
around_hook( 'alias', @_, sub { associate( "alias::$name", "@words", execute => 1 ) } );
return;
