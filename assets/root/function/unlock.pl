# usage: unlock
# Lets the file's owner write to it again.
hook( 'unlock', chmod_self( sub { $_[0] | oct 200 } ) );
return;
