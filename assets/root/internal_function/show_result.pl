print map { ( $_ // '' ) =~ s/\n?\z/\n/r } @_;
return;
