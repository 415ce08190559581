# The interactive shell. It takes in outside changes before each command and saves after it, so it can stay open beside
# an editor, and a killed shell loses nothing. Saving waits while a secret is in the clear: see internal_function::unwrapped_names.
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

# Runs a sub that Ctrl-C can stop.
sub interruptibly {
    my ($work) = @_;
    local $SIG{INT} = sub { die "interrupted\n" };
    return scalar $work->();
}

# Leaves the editing to the terminal, for a Perl that cannot set its modes.
sub read_plainly {
    my ($prompt) = @_;
    my $line = eval { interruptibly( sub { print $prompt; readline STDIN } ) };
    my $is_interrupted = $@;
    return $line if defined $line;
    print "\n";
    require IO::Handle;
    STDIN->clearerr;
    return $is_interrupted ? '' : undef;
}

# Returns a sub that shows a prompt and reads a line, or gives undef at the end of input.
sub reader {
    my ($words) = @_;
    return sub { scalar readline STDIN } if !-t STDIN || !-t STDOUT;
    return \&read_plainly                if !eval { require POSIX; POSIX::Termios->new };
    my $read_line = gnu_editor::instance() ? \&gnu_editor::read_line : \&line_editor::read_line;
    return sub { $read_line->( $_[0], $words->() ) };
}

sub save_or_say_why_not {
    my $watch = $transient{unwrapping};
    ::save_if_changed();
    my $reason = $watch->{waiting_for};
    terminal::info("not saving while $reason is in the clear; 'save', or leaving the shell, writes it as it is")
      if $reason && !$watch->{is_told};
    $watch->{is_told} = $reason;
    return;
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

    # Not local, so that it still holds for what runs after a command has called exit.
    my $outer = $transient{unwrapping};
    $transient{unwrapping} ||= { seen => ( $transient{disk} || {} )->{values} || {%data} };
    ::unwrapped_names();

    # Between commands Ctrl-C must neither end the shell nor cut a merge short.
    local $SIG{INT} = 'IGNORE';
    while (1) {
        my $line = eval { $read->( interruptibly($prompt) ) };
        next if $@ eq "interrupted\n";
        die $@ if $@;
        last if !defined $line || $line =~ /\A\s*(?:exit|quit)\s*\z/;
        next if $line !~ /\S/;
        ::attempt( \&::merge_from_disk );
        my $run = sub { $command->( $parse->( $line =~ s/\r?\n\z//r ) ) };
        ::attempt( sub { interruptibly($run) } );
        ::attempt( sub { interruptibly( \&save_or_say_why_not ) } );
    }

    $transient{unwrapping} = $outer;

    # At a terminal each failure has been seen; a script needs to hear of them.
    $transient{errors} = 0 if -t STDIN;
    return;
}
