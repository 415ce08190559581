# usage: verify
# Has Perl load the object as it would be saved now, and prints 1 if that gives the same state.
my $check = sub {
    hypothetically( sub { check_text( text_to_save() ) } );
};
my $is_sound = attempt( sub { with_lock($check) } );
hook( 'after-verify', $is_sound );
return $is_sound;
