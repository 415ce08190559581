# Keeps a version that was not saved, in place of the last such one of this run, and returns the message for the user.
my ( $reason, $text ) = @_;
my $message = 'not saved: ' . $reason =~ s/\n\z//r . '. The file is as it was';
return "$message\n" if $ENV{OBJECT_CHECK};

# An object with no head cannot be written as a file, but its statements can.
$text //= eval { serialize('-V') } // eval { serialize('-pV') };
my $copy = defined $text && eval { keep_copy( 'failed', $text ) };
$copy //= eval { my $path = temporary_name(); file::write( $path, $text ); $path };
return "$message, and the new version could not be kept\n" if !$copy;
unlink $transient{failed_copy}                             if $transient{failed_copy};
$transient{failed_copy} = $copy;
return "$message; the new version is kept as $copy\n";
