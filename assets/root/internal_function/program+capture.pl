# Runs a program with no shell, and returns its status and its output.
my @words = @_;
return program::capture_in_file(@words) if meta::source::is_windows();
open my $pipe, '-|:raw', @words or die "cannot run $words[0]: $!\n";
my $output = do { local $/ = undef; <$pipe> };
close $pipe;
return $?, $output // '';
