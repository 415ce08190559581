# A line for the shell, to which the arguments are added.
meta::configure 'alias', inherit => 0, trim => 1;
meta::define_form 'alias', sub {
    my ($name) = @_;
    meta::externalize( $name, "alias::$name", sub { dispatch( shell::tokenize( $data{"alias::$name"} ), @_ ) } );
};
