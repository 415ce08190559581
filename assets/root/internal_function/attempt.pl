# Runs a sub, and reports its failure as an error. Says whether it got through.
my ($work) = @_;
return 1 if eval { $work->(); 1 };
terminal::error($@);
return 0;
