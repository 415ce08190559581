# Gives the file the mode that a sub makes of its present one.
my ($change) = @_;
chmod $change->( ( stat $transient{file} )[2] & oct 7777 ), $transient{file} or die "cannot change the mode: $!\n";
return 1;
