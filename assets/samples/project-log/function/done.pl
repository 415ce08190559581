# usage: done NUMBER
# Ticks a task off, and logs it.
my ($number) = @_;
my @tasks = task_list();
die "give the number of a task; see 'tasks'\n" if ( $number // '' ) !~ /\A[1-9]\d*\z/ || $number > @tasks;
$tasks[ $number - 1 ][0] = 1;
keep_tasks(@tasks);
entry("Done: $tasks[ $number - 1 ][1]");
return;
