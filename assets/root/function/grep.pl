# usage: grep PATTERN [OPTIONS] [NAME-PATTERN...]
# Lists the lines of values that match, with their attribute and number. Takes the filters of ls; -C leaves colour out.
my ( $text,   @arguments ) = @_;
my ( $option, @patterns )  = separate_options(@arguments);
die "usage: grep PATTERN [OPTIONS] [NAME-PATTERN...]\n" if !defined $text;
my $pattern = qr/$text/;
my ( @names, @numbers, @lines );
for my $name ( select_keys( %$option, '--criteria' => join '|', @patterns ) ) {
    my $number = 0;
    for my $line ( split /\n/, $data{$name} ) {
        $number++;
        next if $line !~ $pattern;
        push @names,   $name;
        push @numbers, $number;
        push @lines,   -t STDOUT && !$option->{'-C'} ? $line =~ s/($pattern)/terminal::paint( 'red', $1 )/ger : $line;
    }
}
return table_display( \@names, \@numbers, \@lines );
