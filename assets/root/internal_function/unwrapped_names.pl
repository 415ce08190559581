# The attributes that may hold a secret in the clear, which the shell must not save unasked. Outside the shell, none.
#
# An attribute is unwrapped when NAMESPACE::NAME gives way to NAME with another value, as in decrypting. So is one that
# such a value is then copied into. Each stays so until it is removed, or the file holds it.
my $watch = $transient{unwrapping} or return;
my ( $before, $clear, $saved ) = ( $watch->{seen}, $watch->{clear} ||= {}, ( $transient{disk} || {} )->{values} || {} );
my $change = differences( $before, \%data );
$watch->{seen} = {%data};

for my $wrapper ( grep { !defined $change->{$_} } keys %$change ) {
    my $name = attribute($wrapper);
    $clear->{$name} = $data{$name} if defined $change->{$name} && $data{$name} ne $before->{$wrapper};
}
my @secrets = grep { length } values %$clear;
for my $name ( grep { defined $change->{$_} && !exists $clear->{ attribute($_) } } keys %$change ) {
    my $is_copy = grep { index( $data{$name}, $_ ) >= 0 && index( $before->{$name} // '', $_ ) < 0 } @secrets;
    $clear->{$name} = $data{$name} if $is_copy || exists $clear->{$name};
}
delete @$clear{ grep { !exists $data{$_} || exists $saved->{$_} && $saved->{$_} eq $data{$_} } keys %$clear };
my @names = sort keys %$clear;
return @names;
