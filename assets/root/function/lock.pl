# usage: lock
# Makes the file read-only, so that nothing is saved to it.
hook( 'lock', chmod_self( sub { $_[0] & ~oct 222 } ) );
return;
