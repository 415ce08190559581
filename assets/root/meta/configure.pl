# Sets a namespace's options: inherit, trim, extension, and plain if its values never run.
# Each is kept as $transient{OPTION}{NAMESPACE}.
sub meta::configure {
    my ( $namespace, @pairs ) = @_;
    while ( my ( $option, $value ) = splice @pairs, 0, 2 ) {
        $transient{$option}{$namespace} = $value;
    }
    return;
}
