# Each text without the whitespace at its ends.
my @stripped = map { /\A[\t-\r ]*+(.*[^\t-\r ])/s ? $1 : '' } map { $_ // '' } @_;
return wantarray ? @stripped : $stripped[0];
