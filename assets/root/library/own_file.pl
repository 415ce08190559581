# Knows the object's own file. An update can bring these attributes into a run that another root's internal::main
# began, so nothing here depends on ours having run.
package own_file;

sub path { return $transient{file} //= meta::source::real_path($0) }

# What the file held when this run last read or wrote it: its text, its values and its free data.
sub saved {
    return $transient{disk} ||= do {
        my $text   = meta::source::running_text() || meta::source::slurp( path() );
        my $object = meta::source::parse($text);
        my %values = ( %{ meta::source::supplied( $object, path() ) }, %{ $object->{values} } );
        +{ text => $text, values => \%values, free => $object->{free} };
    };
}

# Whether a path leads to the file, by any spelling or link. Windows need not have numbers for its files.
sub is_at {
    my ($other) = @_;
    return 0 if !-f $other;
    return 1 if meta::source::is_windows() && lc meta::source::real_path($other) eq lc path();
    my ( $ours, $theirs ) = map { join ' ', ( stat $_ )[ 0, 1 ] } path(), $other;
    return $ours eq $theirs && $ours !~ / 0\z/;
}

path();
