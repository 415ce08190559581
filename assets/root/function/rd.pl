# usage: rd [PATTERN...]
# Forgets these patterns of ad and cd, or the last one.
my @path = @{ $transient{path} || [] };
pop @path if !@_;
for my $pattern (@_) {
    @path = grep { !/\A(?:$pattern)\z/ } @path;
}
$transient{path} = \@path;
return;
