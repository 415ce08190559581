# usage: update [OPTIONS]
# Takes what every parent offers now. The options are those of update-from.
return update_from( @_, '--', parent_names() );
