# A file's contents, by its path.
$_[0] !~ /[\0\n]/ && -f $_[0] ? file::read( $_[0] ) : undef;
