# Words as system needs them. Windows hands a program one line, which the program splits. A single word is a line already.
my @words = @_;
return @words if !meta::source::is_windows() || @words == 1;
return map { /\A[^\s"]+\z/ ? $_ : '"' . s/(\\*)("|\z)/$1$1@{[ $2 ? '\\"' : '' ]}/gr . '"' } @words;
