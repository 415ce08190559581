# usage: edit [-f] NAME
# Opens an attribute in $VISUAL or $EDITOR. An inherited one needs -f, and becomes divergent.
# With --prefix=TEXT, the attribute is the one whose name starts with TEXT and holds the other arguments.
my ( $option, @names ) = separate_options(@_);
@names = select_keys( '--criteria' => join '.*', "^$option->{'--prefix'}", @names ) if length $option->{'--prefix'};
die "name one attribute to edit" . ( @names ? ", not all of: @names\n" : "\n" ) if @names != 1;
my ($name) = @names;
die "there is no attribute $name; use create\n" if !exists $data{$name};
die "$name is inherited; use 'edit -f $name' to override it\n" if !$option->{'-f'} && is( $name, '-UD' );

$transient{is_announced} = 1;
my $before = $data{$name};
my $change = sub {
    my $text = invoke_editor_on( $before, attribute => $name, extension => extension_for($name), editor => $option->{'--editor'} );
    associate( $name, $text, execute => 1 );
};
around_hook( 'edit', grep( { $_ ne '--' } @_ ), $change );
return quietly( 'edit', $data{$name} eq $before ? 0 : 1 );
