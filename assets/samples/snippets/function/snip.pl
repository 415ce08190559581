# usage: snip [NAME]
# Prints a snippet, or lists them all.
return map { attribute($_) } select_keys( '--namespace' => 'snippet' ) if !@_;
return $data{"snippet::$_[0]"} // die "there is no snippet $_[0]; see 'snip'\n";
