# usage: tidy
# Forgets the tasks that are done.
keep_tasks( grep { !$_->[0] } task_list() );
return;
