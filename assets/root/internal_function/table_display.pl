# Lays columns out side by side. Each argument is one column, as a reference to its cells.
my @columns = @_;
my @lines   = ('') x @{ $columns[0] || [] };
for my $column (@columns) {
    my @cells = map { $column->[$_] // '' } 0 .. $#lines;
    my $width = 0;
    length > $width and $width = length for @cells;
    $lines[$_] .= sprintf '%-*s  ', $width, $cells[$_] for 0 .. $#lines;
}
return join "\n", strip(@lines);
