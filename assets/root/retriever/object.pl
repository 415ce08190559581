# object::FILE::NAME is what another object's "cat NAME" prints.
my ( $object, $name ) = $_[0] =~ /\Aobject::(.+?)::(.+)/s or return;
my $file = find_object($object) // return;
my ( $status, $output ) = run_object( $file, 'cat', $name );
$status == 0 ? $output : undef;
