# Runs a sub while no one else saves this file.
my ($work)  = @_;
my $path    = beside('lock');
my $lock    = save_lock::take($path);
my $is_done = eval { $work->(); 1 };
my $failure = $@;

# Windows does not delete an open file, so there the lock's file stays. Once it is closed it may be someone else's.
unlink beside('new'), $path;
close $lock;
die $failure if !$is_done;
return 1;
