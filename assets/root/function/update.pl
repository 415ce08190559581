# usage: update [OPTIONS]
# Takes what every parent offers now. The options are those of update-from.
# If another object has taken a parent's place, it says what would change and stops; update-from accepts that object.
return update_from( '--known', @_, '--', parent_names() );
