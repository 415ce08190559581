# usage: save-state NAME
# Keeps a copy of the attributes inside the object, as state::NAME.
my ($name) = @_;
die "usage: save-state NAME\n" if !length $name;
around_hook( 'save-state', $name, sub { associate( "state::$name", current_state() ) } );
return;
