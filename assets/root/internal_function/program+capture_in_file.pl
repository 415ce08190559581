# As program::capture, with no pipe: before 5.22, Windows Perl can open one only through the shell.
my @words = @_;
my $path  = temporary_name();
open my $usual, '>&', \*STDOUT or die "cannot run $words[0]: $!\n";
my $status = open( STDOUT, '>:raw', $path ) ? program::run(@words) : -1;
open STDOUT, '>&', $usual or die "cannot restore the output: $!\n";
close $usual;
binmode STDOUT;
my $output = file::read($path);
file::nuke($path);
return $status, $output;
