# usage: tasks
# Lists the tasks by number.
my @tasks = task_list() or return 'Nothing to do. Try: add TASK';
return table_display( [ 1 .. @tasks ], [ map { $_->[0] ? '[x]' : '[ ]' } @tasks ], [ map { $_->[1] } @tasks ] );
