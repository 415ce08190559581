# Saves, unless there is nothing new since the last save or the last one that failed.
return $transient{save_failed} = undef if !has_changed();
my $state = eval { state() } // 'unknown';
return if $state eq ( $transient{save_failed} // '' );
$transient{save_failed} = $state;
loaded_code::run( sub { save() } );
die "function::save did not save, so the file is as it was\n" if has_changed();
return $transient{save_failed} = undef;
