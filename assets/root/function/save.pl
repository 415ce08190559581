# usage: save
# Writes the object to its file, which also happens by itself after any command that changes it. Changes that others have
# saved meanwhile are merged in. If Perl cannot load the new version, the file stays and that version is kept beside it.
my $text;
my $write = sub {
    die "the object is locked; use 'unlock'\n" if is_locked();
    merge_from_disk();
    $text = text_to_save();
    return if $text eq $transient{disk}{text};
    check_text($text);
    replace_file($text);
};
my $save = sub {
    local $SIG{INT} = 'IGNORE';
    my $is_saved = eval { with_lock($write) };
    my $reason   = $@ =~ s/\n\z//r;
    my $previous = $transient{failed_copy};
    if ($is_saved) {
        note_saved($text);
        unlink delete $transient{failed_copy} if $previous;
        return 1;
    }
    my $copy = eval { keep_copy( 'failed', $text //= serialize('-V') ) };
    $copy //= defined $text && eval { my $path = temporary_name(); file::write( $path, $text ); $path };
    unlink $previous if $copy && $previous;
    $transient{failed_copy} = $copy || $previous;
    die "not saved: $reason. The file is as it was" . ( $copy ? "; the new version is kept as $copy\n" : "\n" );
};
return quietly( 'save', around_hook( 'save', $save ) );
