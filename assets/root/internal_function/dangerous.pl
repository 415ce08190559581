# Announces some work and does it. If it dies, that is a warning and the result is undef.
my ( $announcement, $work ) = @_;
terminal::info($announcement) if length $announcement;
my @results;
return wantarray ? @results : $results[0] if eval { @results = $work->(); 1 };
terminal::warning($@);
return scalar undef;
