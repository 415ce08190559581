# Saves, unless there is nothing new since the last save or the last one that failed, or a secret is in the clear.
my @clear = unwrapped_names();
my $watch = $transient{unwrapping} || {};
delete $watch->{waiting_for};
return $transient{save_failed} = undef if !has_changed();
my ( $state, $disk ) = ( eval { state() } // 'unknown', $transient{disk} );
return $transient{save_failed} = undef if $state eq ( $disk->{state_after_hooks} // '' );
return                                 if $state eq ( $transient{save_failed}    // '' );

# A hook may put the secrets away, so save looks again once those have run.
if ( !@clear || grep { /\Ahook::before-save::/ } keys %data ) {
    local $transient{is_save_unasked} = 1;
    $transient{save_failed} = $state;
    loaded_code::run( sub { save() } );
    @clear = unwrapped_names();
}
if ( $transient{disk} != $disk ) {

    # What a hook changes after a save is no reason for another.
    $transient{disk}{state_after_hooks} = state() if has_changed();
}
elsif (@clear) {
    $watch->{waiting_for} = $clear[0];
}
elsif ( has_changed() ) {
    die "function::save did not save, so the file is as it was\n";
}
return $transient{save_failed} = undef;
