# around_hook(EVENT, ARGUMENTS, SUB) runs the event's before-hooks, the sub, and unless that dies the after-hooks. Those
# get the sub's results after the arguments.
my ( $event, @arguments ) = @_;
my $work = pop @arguments;
hook( "before-$event", @arguments );
my @results = $work->(@arguments);
hook( "after-$event", @arguments, @results );
return wantarray ? @results : $results[0];
