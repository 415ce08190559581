# Runs another object, with no shell. Returns its exit status and its output. Its folder is on PATH meanwhile, which is
# where objects from other roots look for their parents.
my ( $file, @arguments ) = @_;
local $ENV{PATH} = join meta::source::is_windows() ? ';' : ':', meta::source::folder_of($file), $ENV{PATH} // ();
return program::capture( $^X, @{ $transient{perl_switches} || [] }, '--', $file, @arguments );
