local $/ = undef;
return readline(STDIN) // '';
