# The work of a save, without its hooks. If it fails, the file stays and the new version is kept beside it.
my $text;
my $write = sub {
    die "the object is locked; use 'unlock'\n" if is_locked();
    merge_from_disk();
    keep_identity();
    $text = text_to_save();
    return if $text eq $transient{disk}{text};
    $text = check_text($text);
    replace_file($text);
};
local $SIG{INT} = 'IGNORE';
die not_saved( $@, $text ) if !eval { with_lock($write) };
note_saved($text);
unlink delete $transient{failed_copy} if $transient{failed_copy};
return 1;
