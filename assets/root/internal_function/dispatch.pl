# Runs a command, and returns its results.
my ( $command, @arguments ) = @_;
return usage() if $command eq '--help' || $command eq '-h';
if ( !$externalized_functions{$command} ) {
    return method_missing(@_) if $externalized_functions{'method-missing'};
    die "there is no command '$command'; try 'usage'\n";
}
my $attribute = $externalized_functions{$command};
return usage($command) if "@arguments" eq '--help' && ( $data{$attribute} // '' ) =~ /\A\# usage:/;
local $transient{command} = $attribute;
local @ARGV = @arguments;
&{"::$command"}(@arguments);
