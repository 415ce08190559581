# Makes a sub a command, callable from Perl too, with _ for each character that a sub's name cannot have.
sub meta::externalize {
    my ( $command, $attribute, $code ) = @_;
    $code ||= $attribute;
    return if ref $code ne 'CODE';
    for my $name ( $command, $command =~ tr/A-Za-z0-9:/_/cr ) {

        # A note called "save" must not take the place of saving.
        my $is_taken = ( $externalized_functions{$name} // '' ) =~ /\Afunction::/ || exists $data{"internal_function::$name"};
        next if $is_taken && $attribute !~ /\Afunction::/;
        $externalized_functions{$name} = $attribute;
        *{"::$name"} = $code;
    }
    return;
}
