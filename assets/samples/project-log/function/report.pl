# usage: report
# Prints the tasks, the notes and the log.
return join "\n\n", "Tasks\n" . tasks(), "Notes\n" . notes(), "Log\n" . ( $data{'data::log'} // 'Empty. Try: entry TEXT' );
