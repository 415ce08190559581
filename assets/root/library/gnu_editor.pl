# Reads a line with Term::ReadLine::Gnu.
#
# Perl cannot act on a signal while the library waits for a key, so Ctrl-C is read as a key, in its turn among the others.
package gnu_editor;

# There can be only one in a process, even if this attribute is loaded again.
sub instance {
    return $transient{gnu_editor} ||= eval { require Term::ReadLine; Term::ReadLine->ReadLine =~ /Gnu/ } && Term::ReadLine->new('object');
}

# Stops the terminal from making a signal of its interrupt key, and returns that key's code. The library undoes this with
# its own changes to the terminal.
sub take_interrupt_key {
    my ($terminal) = @_;
    my $modes      = POSIX::Termios->new;
    my $none       = POSIX::fpathconf( $terminal, POSIX::_PC_VDISABLE() ) // 0;
    $modes->getattr($terminal) or return;
    my $key = $modes->getcc( POSIX::VINTR() );
    return if $key == $none;
    $modes->setcc( POSIX::VINTR(), 0 + $none );
    $modes->setattr( $terminal, POSIX::TCSANOW() );
    return $key;
}

sub read_line {
    my ( $prompt, $words ) = @_;
    my $gnu     = instance();
    my $setting = $gnu->Attribs;
    my ( $interrupt_key, $is_interrupted ) = ord "\cC";
    $gnu->ornaments(0);
    $gnu->MinLine(0);
    $setting->{completion_entry_function} = $setting->{list_completion_function};
    $setting->{completion_word}           = $words;

    # The library sets the terminal up at the start, and again after Ctrl-Z.
    my @hooks = qw(startup_hook signal_event_hook);
    $setting->{$_} = sub { $interrupt_key = take_interrupt_key( fileno $gnu->IN ) // $interrupt_key; 0 } for @hooks;

    # The end of input is what gets the library out of a search or a question as well as out of the line.
    $setting->{getc_function} = sub {
        return -1 if $is_interrupted;
        my $key = $gnu->getc( $gnu->IN );
        return $key if $key != $interrupt_key;
        $is_interrupted = 1;
        return -1;
    };
    my $line = $gnu->readline( $prompt =~ s/(\e\[[\d;]*m)/\001$1\002/gr );
    $setting->{$_} = undef for @hooks, 'getc_function';

    # At the end of input the library ends the line only as part of turning bracketed paste off.
    print "\n" if !defined $line && ( $gnu->variable_value('enable-bracketed-paste') // '' ) ne 'on';
    return ''                if $is_interrupted;
    $gnu->add_history($line) if length $line;
    return $line;
}
