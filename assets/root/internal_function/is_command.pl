# Whether this function is the one that the user asked for, rather than one that it calls.
( $transient{command} // '' ) eq "function::$_[0]";
