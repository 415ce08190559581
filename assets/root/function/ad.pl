# usage: ad [-c] [PATTERN...]
# Narrows ls to the names that match. With -c, or with no pattern, it first forgets the patterns from before.
my ( $option, @patterns ) = separate_options(@_);
qr/$_/ for @patterns;
$transient{path} = [ $option->{'-c'} || !@patterns ? () : @{ $transient{path} || [] }, @patterns ];
return;
