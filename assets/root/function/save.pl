# usage: save
# Writes the object to its file, which also happens by itself after any command that changes it. Changes that others have
# saved meanwhile are merged in. If the new version does not work, the file stays and that version is kept beside it.
my $write = sub {
    return 0 if $transient{is_save_unasked} && unwrapped_names();
    loaded_code::run( sub { write_self() } );
};
return quietly( 'save', loaded_code::run( sub { around_hook( 'save', $write ) } ) );
