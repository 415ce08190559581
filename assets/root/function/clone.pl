# usage: clone FILE...
# Makes copies of this object, each with an identity of its own.
my ( undef, @paths ) = separate_options(@_);
die "usage: clone FILE...\n" if !@paths;
for my $path (@paths) {
    around_hook(
        'clone', $path,
        sub {
            write_relative( $path, sub { } );
        }
    );
}
return;
