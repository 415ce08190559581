# A hash that no other call has given.
require Time::HiRes;
my $noise = '';
if ( open my $source, '<:raw', '/dev/urandom' ) {
    sysread $source, $noise, 32;
    close $source;
}
return fast_hash( join ' ', $noise, $$, Time::HiRes::time(), rand );
