# usage: hook EVENT [ARGUMENT...]
# Runs every hook::EVENT::NAME with the arguments, and returns those.
my ( $event, @arguments ) = @_;
die "usage: hook EVENT [ARGUMENT...]\n" if !defined $event;
$transient{active_hooks}{$event} = 1;

# A copy that is only being checked must not publish, commit or mail anything.
my $prefix = "hook::${event}::";
for my $name ( $ENV{OBJECT_CHECK} ? () : sort grep { index( $_, $prefix ) == 0 } keys %data ) {
    my $run = sub { &{"::$name"}(@arguments) };
    dangerous( '', sub { loaded_code::aside($run) } );
}
return @arguments;
