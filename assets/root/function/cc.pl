# usage: cc [NOTE...]
# Keeps a note of what you were doing, which the shell shows when it starts. Without one, prints it.
return $data{'data::current-continuation'} // () if !@_;
associate( 'data::current-continuation', join ' ', hook( 'set-cc', "@_" ) );
return;
