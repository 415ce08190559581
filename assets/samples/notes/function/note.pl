# usage: note TITLE [TEXT...]
# Prints a note, or adds a line to it.
my ( $title, @words ) = @_;
die "usage: note TITLE [TEXT...]\n" if !defined $title;
return $data{"note::$title"} // die "there is no note $title; see 'notes'\n" if !@words;
associate( "note::$title", ( $data{"note::$title"} // '' ) . "@words\n", execute => 1 );
return;
