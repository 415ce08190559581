# usage: notes
# Lists the notes, each with its first line.
my @names = select_keys( '--namespace' => 'note' ) or return 'No notes yet. Try: note TITLE TEXT';
return table_display( [ map { attribute($_) } @names ], [ map { $data{$_} =~ /(.*)/ } @names ] );
