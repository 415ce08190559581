my $open = grep { !$_->[0] } task_list();
return $open ? terminal::paint( 'yellow', " $open to do" ) : '';
