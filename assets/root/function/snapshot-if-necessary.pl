# usage: snapshot-if-necessary
# Takes a snapshot if there are unsaved changes.
return has_changed() ? snapshot() : ();
