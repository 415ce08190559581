# usage: shell
# Reads commands until "exit" or the end of input. Tab completes, and changes are saved after each command.
my ($option) = separate_options(@_);
local $transient{repl_prefix} = $option->{'--repl-prefix'};
terminal::info("'usage' lists the commands, and 'exit' leaves") if -t STDIN;
terminal::cc( $data{'data::current-continuation'} )             if length $data{'data::current-continuation'};
around_hook( 'shell', sub { shell::repl() } );
return;
