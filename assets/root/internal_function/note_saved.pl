# Records that the file holds this text, and that the attributes are in step with it.
$transient{disk}    = { text => $_[0], values => {%data}, free => $global_data };
$transient{initial} = state();
return;
