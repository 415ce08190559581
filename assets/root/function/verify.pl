# usage: verify
# Checks the object as a save would now, and prints 1 if it passes.
my $check = sub {
    die "checking writes a copy, and $_ is in the clear\n" for unwrapped_names();
    hypothetically( sub { keep_identity(); check_text( text_to_save() ) } );
};
my $is_sound = loaded_code::run( sub { attempt( sub { with_lock($check) } ) } );
hook( 'after-verify', $is_sound );
return $is_sound;
