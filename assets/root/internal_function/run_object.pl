# Runs another object, with no shell. Returns its exit status and its output. Its folder is on PATH meanwhile, which is
# where objects from other roots look for their parents.
my ( $file, @arguments ) = @_;
local $ENV{PATH} = join ':', meta::source::folder_of($file), $ENV{PATH} // ();
open my $pipe, '-|:raw', $^X, '--', $file, @arguments or die "cannot run $file: $!\n";
my $output = do { local $/ = undef; <$pipe> };
close $pipe;
return $?, $output // '';
