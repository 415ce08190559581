# usage: cd [-c] [NAMESPACE...]
# Narrows ls to a namespace, or with none shows everything again.
return ad( map { /\A-/ ? $_ : "${_}::" } @_ );
