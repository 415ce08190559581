# usage: import [FILE...] NAME
# Sets an attribute from files, or from standard input.
my @files = @_;
my $name  = pop(@files) // die "usage: import [FILE...] NAME\n";
associate( $name, @files ? join( '', map { meta::source::slurp($_) } @files ) : read_input(), execute => 1 );
return;
