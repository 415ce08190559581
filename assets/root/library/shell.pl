# The interactive shell. It takes in outside changes before each command and saves after it, so it can stay open beside
# an editor, and a killed shell loses nothing.
package shell;

# Splits at whitespace. Double quotes at the start of a word group, and \" and \\ are escapes inside them.
sub tokenize {
    my $line = join ' ', @_;
    my @words;
    while ( $line =~ /"((?:[^"\\]|\\.)*)"(?!\S)|(\S+)/gs ) {
        push @words, $2 // $1 =~ s/\\(["\\])/$1/gr;
    }
    return @words;
}

sub parse {
    my ( $function, @arguments ) = @_;
    return { function => $function, args => \@arguments };
}

sub execute { return ::dispatch( $_[0]{function}, @{ $_[0]{args} } ) }

sub run { return ::dispatch( tokenize(@_) ) }

sub prompt {
    my %option = @_;
    my @marks  = map { &{"::$_"}() } grep { defined &{"::$_"} } ::select_keys( '--namespace' => 'indicator' );
    return join '', $transient{repl_prefix} // '', terminal::paint( 'green', $option{name} // ::name() ), @marks, '> ';
}

sub completions {
    return [ sort keys %data, grep { !/_/ || !$externalized_functions{tr/_/-/r} } keys %externalized_functions ];
}

# Returns a sub that shows a prompt and reads a line, or gives undef at the end of input.
sub reader {
    my ($words) = @_;
    return sub { scalar readline STDIN } if !-t STDIN || !-t STDOUT;
    my $gnu = eval { require Term::ReadLine; Term::ReadLine->ReadLine =~ /Gnu/ } && Term::ReadLine->new('object');
    return sub { line_editor::read_line( $_[0], $words->() ) } if !$gnu;
    $gnu->ornaments(0);
    $gnu->Attribs->{completion_entry_function} = $gnu->Attribs->{list_completion_function};
    return sub {
        $gnu->Attribs->{completion_word} = $words->();
        return $gnu->readline( $_[0] =~ s/(\e\[[\d;]*m)/\001$1\002/gr );
    };
}

# The options replace parts of the loop: autocomplete, prompt, parse, command and output.
sub repl {
    my %option  = @_;
    my $read    = reader( $option{autocomplete} || \&completions );
    my $prompt  = $option{prompt}  || \&prompt;
    my $parse   = $option{parse}   || sub { parse( tokenize(@_) ) };
    my $output  = $option{output}  || sub { ::show_result(@_) if grep { length } @_ };
    my $command = $option{command} || sub {
        ::around_hook( 'shell-command', $_[0], sub { $output->( execute( $_[0] ) ) } );
    };
    local $SIG{INT} = sub { die "interrupted\n" };
    while (1) {
        my $line = eval { $read->( $prompt->() ) };
        next if $@ eq "interrupted\n";
        die $@ if $@;
        last if !defined $line || $line =~ /\A\s*(?:exit|quit)\s*\z/;
        next if $line !~ /\S/;
        ::attempt( \&::merge_from_disk );
        ::attempt( sub { $command->( $parse->( $line =~ s/\r?\n\z//r ) ) } );
        ::attempt( \&::save_if_changed );
    }

    # At a terminal each failure has been seen; a script needs to hear of them.
    $transient{errors} = 0 if -t STDIN;
    return;
}
