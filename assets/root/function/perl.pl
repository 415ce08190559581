# usage: perl CODE...
# Runs Perl inside the object, and prints its value. The attributes are in %data.
my $work = do {
    local $SIG{__WARN__} = sub { };
    meta::eval_in( "sub {\n@_\n}", 'perl' );
};
delete $transient{broken}{perl};
die $@ || "that is not Perl\n" if ref $work ne 'CODE';
my @results = $work->();
return wantarray ? @results : $results[0];
