# usage: expanded-bootstrap
# Prints the head of the file, with the hashes and the identity filled in.
die "data::permanent-identity goes into a comment, so it must be one word\n" if identity() =~ /[^!-;=-~]/;
my %value = ( state => state(), istate => state('-iGP'), id => identity() );
my $head  = $_[0] // $data{'bootstrap::initialization'} // die "bootstrap::initialization is missing\n";
return strip($head) =~ s/__(state|istate|id)/$value{$1}/gr;
