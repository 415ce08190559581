# usage: hooks
# Lists the events that have happened in this run.
return join "\n", sort keys %{ $transient{active_hooks} };
