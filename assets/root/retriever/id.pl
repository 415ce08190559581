# id::TEXT is the text itself.
$_[0] =~ /\Aid::(.*)/s ? $1 : undef;
