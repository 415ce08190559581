# Returns a hash of the options, and then the other arguments. -ab is -a and -b, --key=value has a value, and -- ends
# the options.
my @arguments = @_;
my ( %option, @others );
while (@arguments) {
    my $word = shift(@arguments) // next;
    if    ( $word eq '--' )                  { push @others, splice @arguments }
    elsif ( $word =~ /\A(--[^=]+)=(.*)\z/s ) { $option{$1} = $2 }
    elsif ( $word =~ /\A--/ )                { $option{$word}++ }
    elsif ( $word =~ /\A-(.+)/s )            { $option{"-$_"}++ for split //, $1 }
    else                                     { push @others, $word }
}
return \%option, grep { length } @others;
