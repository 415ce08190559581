# usage: snapshot
# Writes the object as it is now to a new file beside its own, and prints that file's name.
return ( hook( 'snapshot', keep_copy( 'snapshot', serialize() ) ) )[0];
