# Returns a function's results to Perl that called it, and nothing to a user who ran it as a command.
my ( $function, @results ) = @_;
return if is_command($function);
wantarray ? @results : $results[-1];
