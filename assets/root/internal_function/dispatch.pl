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

# A command sets is_announced if it speaks for its own changes, and so does one that it runs through here.
my ( $wants_list, %before ) = ( wantarray, %data );
my @results;
$transient{is_announced} = 0;
my $is_done = eval { @results = $wants_list ? &{"::$command"}(@arguments) : scalar &{"::$command"}(@arguments); 1 };
my $failure = $@;
warn_of_overrides( \%before ) if !$transient{is_announced}++;
die $failure                  if !$is_done;
return $wants_list ? @results : $results[0];
