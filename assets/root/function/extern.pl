# usage: extern FUNCTION NAME...
# Calls a function with the values of these attributes as its arguments.
my ( $function, @names ) = @_;
die "usage: extern FUNCTION NAME...\n" if !defined $function || !defined &{"::$function"};
return &{"::$function"}( retrieve(@names) );
