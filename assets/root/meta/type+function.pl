# A command. A comment at its top that starts with "usage:" is its help.
meta::functor::code 'function', inherit => 1, bind => sub { meta::externalize( $_[0], "function::$_[0]", $_[1] ) };
