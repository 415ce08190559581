# usage: initial-state
# Prints the state hash from when the object was loaded or last saved.
return $transient{initial};
