# usage: cat NAME...
# Prints values. A name may also be a file, id::TEXT, perl::EXPRESSION, object::FILE::NAME, or self for the free data.
my @values = retrieve(@_);
my @absent = map { defined $values[$_] ? () : $_[$_] } 0 .. $#_;
die "there is no attribute @absent\n" if @absent && is_command('cat');
return join "\n", map { $_ // '' } @values;
