# The value of each name: stored, or else from the first retriever that knows it, or else undef.
my @values;
for my $name ( my @names = @_ ) {
    my $value = $data{$name};
    for my $retriever ( defined $value ? () : sort keys %{ $transient{retrievers} } ) {
        last if defined( $value = $transient{retrievers}{$retriever}->( my $copy = $name ) );
    }
    push @values, $value;
}
return wantarray ? @values : $values[0];
