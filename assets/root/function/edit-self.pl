# usage: edit-self
# Opens the free data, at the end of the file, in the editor.
$global_data = invoke_editor_on( $global_data, attribute => 'self' );
return;
