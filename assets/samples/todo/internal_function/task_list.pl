# The tasks, each as [is done, text]. They are kept one to a line, so that two runs can both add one.
return map { /\A\[(.)\] (.*)/ ? [ $1 eq 'x', $2 ] : () } split /\n/, $data{'data::tasks'} // '';
