# usage: add TASK...
# Adds a task to the list.
die "usage: add TASK...\n" if !@_;
keep_tasks( task_list(), [ 0, "@_" =~ tr/\n/ /r ] );
return;
