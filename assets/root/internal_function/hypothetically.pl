# Runs a sub, and then takes back whatever it did to the attributes.
my ($work) = @_;
my %kept = %data;
my @results;
my $is_done = eval { @results = $work->(); 1 };
%data = %kept;
die $@ if !$is_done;
return wantarray ? @results : $results[0];
