# hook::before-EVENT::NAME and hook::after-EVENT::NAME run around an event. The command "hooks" lists events.
meta::functor::code 'hook', inherit => 0, bind => sub { *{"hook::$_[0]"} = $_[1] };
