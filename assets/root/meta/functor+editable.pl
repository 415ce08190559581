# Defines a namespace of text. Each attribute becomes a command:
#   NAME           does the option "default": cat, edit, import, or a sub that is given the value
#   NAME cat       prints it
#   NAME edit      opens it in the editor
#   NAME = WORDS   sets it, from standard input if there are no words; so does NAME import
# The option "prefix" goes before each command's name, and "on_bind" is told of each attribute as it loads.
sub meta::functor::editable {
    my ( $namespace, %option ) = @_;
    meta::configure( $namespace, plain => !$option{on_bind}, %option );
    return meta::define_form $namespace, sub {
        my ($name) = @_;
        my $attribute = "${namespace}::$name";
        $option{on_bind}->(@_) if $option{on_bind};
        meta::externalize(
            ( $option{prefix} // '' ) . $name,
            $attribute,
            sub {
                my ( $verb, @words ) = @_;
                $verb //= $option{default} // 'cat';
                return $verb->( retrieve($attribute) ) if ref $verb eq 'CODE';
                return edit($attribute)                if $verb eq 'edit';
                return retrieve($attribute)            if $verb ne '=' && $verb ne 'import';
                return associate( $attribute, @words ? "@words" : read_input() );
            }
        );
    };
}
