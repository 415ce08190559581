# A sub that is not a command.
meta::functor::code 'internal_function', inherit => 1, bind => sub { *{"::$_[0]"} = $_[1] };
