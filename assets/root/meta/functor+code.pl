# Defines a namespace whose values are the bodies of subs. The option "bind" is given each name and its compiled sub.
# A body that does not compile leaves the sub from before in place.
sub meta::functor::code {
    my ( $namespace, %option ) = @_;
    meta::configure( $namespace, extension => '.pl', trim => 1, %option );
    return meta::define_form $namespace, sub {
        my ( $name, $body ) = @_;
        my $code = meta::eval_in( "sub {\n$body\n}", "${namespace}::$name" );
        return ref $code eq 'CODE' ? $option{bind}->( $name, $code ) : ();
    };
}
