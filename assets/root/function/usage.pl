# usage: usage [COMMAND]
# Lists the commands, or explains one. A command's help is the comment at the top of its attribute.
my ($command) = @_;
my $help_for = sub { ( $data{ $_[0] } // '' ) =~ /\A((?:\#[ ].*\n)*)/; $1 =~ s/^\#[ ]//mgr };
if ( defined $command ) {
    my $attribute = $externalized_functions{$command} // die "there is no command '$command'\n";
    return $help_for->($attribute) || "$command is $attribute, and has no help";
}

my @sections = "usage: @{[ name() ]} COMMAND [ARGUMENT...]\n'usage COMMAND' explains one.";
for my $part ( [ 'Inherited commands', '-U' ], [ 'Own commands', '-u' ] ) {
    my @names     = select_keys( '--namespace' => 'function', $part->[1] => 1 ) or next;
    my @summaries = map { $help_for->($_) =~ s/\Ausage:.*\n//r =~ s/(?<=[.])\s.*|\n.*//sr } @names;
    push @sections, "$part->[0]:\n" . table_display( [ map { attribute($_) } @names ], \@summaries ) =~ s/^/  /mgr;
}
return join "\n\n", @sections;
