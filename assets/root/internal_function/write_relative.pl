# Writes this object to a new file under a new identity. The sub may alter the copy first, and is given its real path.
my ( $path, $alter ) = @_;
die "$path already exists\n" if -e $path || -l $path;
my $real = meta::source::real_path($path);
return hypothetically(
    sub {
        delete $data{'data::permanent-identity'};
        my $text = do {
            identity();
            $alter->($real);
            local $transient{file} = $real;
            local $transient{disk} = { text => '', values => {} };
            text_to_save();
        };
        write_program( $path, $text, \&access::derive );
        return $real;
    }
);
