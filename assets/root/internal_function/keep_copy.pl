# Writes a text to a new file beside the object, named for the reason, and returns its path.
my ( $reason, $text ) = @_;
my $path = "$transient{file}.$reason-" . substr random_hash() =~ tr/A-Za-z0-9//cdr, 0, 6;
write_program( $path, $text, sub { chmod oct 700, $path } );
return $path;
