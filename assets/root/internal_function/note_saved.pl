# Records that the file holds this text, and that the attributes are in step with it.
$transient{disk} = { text => $_[0], values => {%data}, free => $global_data };

# A copy that is only being loaded is asked for its state next, and need not hash everything twice.
$transient{initial} = state() if !$ENV{OBJECT_CHECK} || $ENV{OBJECT_PROOF};
return;
