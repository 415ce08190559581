# usage: enable
# Lets everyone who can read the file run it.
hook( 'enable', chmod_self( sub { $_[0] | ( $_[0] & oct 444 ) >> 2 } ) );
return;
