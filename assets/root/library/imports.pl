# Attributes written for other roots take these subs for granted. Each module loads when first used.
my %module_of = (
    basename      => 'File::Basename',
    dirname       => 'File::Basename',
    getcwd        => 'Cwd',
    mkpath        => 'File::Path',
    sha256_base64 => 'Digest::SHA',
    tempfile      => 'File::Temp',
);
for my $name ( grep { !defined &{"::$_"} } keys %module_of ) {
    *{"::$name"} = sub {
        require( $module_of{$name} =~ s{::}{/}gr . '.pm' );
        goto &{"$module_of{$name}::$name"};
    };
}
