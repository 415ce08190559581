package Saw;
use strict;
use parent -norequire, 'Tool', 'Absent';
sub cut { return 1 }
1;
