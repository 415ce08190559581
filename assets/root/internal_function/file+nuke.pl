# Overwrites a temporary file before deleting it, since it may have held a secret.
my ($path) = @_;
die "$path is this object's own file\n" if own_file::is_at($path);
if ( -f $path && !-l $path && open my $out, '+<:raw', $path ) {
    print {$out} "\0" x -s $out;
    close $out;
}
return unlink $path;
