# usage: disable
# Takes away the permission to run the file. "perl FILE enable" gives it back.
hook( 'disable', chmod_self( sub { $_[0] & ~oct 111 } ) );
return;
