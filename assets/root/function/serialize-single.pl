# usage: serialize-single NAME
# Prints one attribute's statement.
#
# Names and values are escaped, so any bytes can be saved. Heirloom looks for this sentence.
my $name   = $_[0] // $_;
my $value  = retrieve_trimmed($name);
my $quoted = sub { q{'} . $_[0] =~ s/([\\'])/\\$1/gr . q{'} };
my $call   = 'meta::' . namespace($name) . '(' . $quoted->( attribute($name) ) . ', ';

# Perl would read CR LF as LF, and loading drops one final newline.
if ( $value =~ /\r/ ) {
    my $escaped = $value =~ s/([\\"\$\@])/\\$1/gr =~ s/\r/\\r/gr =~ s/\n\z/\n\n/r;
    return qq{$call"$escaped");};
}
return $call . $quoted->($value) . ');' if $value !~ /[\n\x0b\f\x85]/;

my ( $delimiter, $spare ) = ('__');
$delimiter .= shift( @{ $spare ||= [ split //, fast_hash($value) ] } ) // '_'
  while $value =~ /^(?:\Q$delimiter\E|meta::.*<{2}'\Q$delimiter\E')/m;
return "$call<<'$delimiter');\n$value\n$delimiter";
