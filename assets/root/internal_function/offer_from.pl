# Asks the object in a file for its identity, its istate and the attributes that it offers.
my ($file) = @_;
my $text = meta::source::slurp($file);
die "$file is not an object\n" if $text !~ /^sub meta::define_form/m;
my $ask = sub {
    my ( $status, $output ) = run_object( $file, @_ );
    die "$file failed to answer '@_'\n" if $status != 0;
    return $output;
};
my $statements = $ask->( 'serialize', '-ipu' );
my $offered    = meta::source::parse($statements);
die "$file gave an answer that cannot be read\n" if $statements =~ /\S/ && !$offered->{whole};
my ($head) = $text =~ /\A((?:\#.*\n)*)/;
my %header = $head =~ /^\#\s*(id|istate):\s*(\S+)/mg;
return {
    values   => $offered->{values},
    identity => $header{id}     // scalar strip( $ask->('identity') ),
    istate   => $header{istate} // scalar strip( $ask->( 'state', '-iPG' ) ),
};
