# A sub whose result is added to the shell's prompt.
meta::functor::code 'indicator', inherit => 1, bind => sub { *{"indicator::$_[0]"} = $_[1] };
