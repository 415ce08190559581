# Reads a line with history and completion, for a Perl that lacks Term::ReadLine::Gnu.
package line_editor;

my @history;

sub read_key {
    my $key = '';
    do {
        sysread STDIN, $key, 1, length $key or return;
    } while $key =~ /\A(?:\e(?:O|\[[\d;]*)?|[\xc2-\xdf]|[\xe0-\xef].?|[\xf0-\xf4].{0,2})\z/s;
    return $key =~ /\cC\z/ ? "\cC" : $key;
}

# Extends the last word as far as its candidates agree, and lists them if that adds nothing.
sub complete {
    my ( $before, $words ) = @_;
    my ($start) = $before =~ /(\S*)\z/;
    my @candidates = grep { index( $_, $start ) == 0 } @$words or return '';
    my $shared     = $candidates[0];
    for my $candidate (@candidates) {
        chop $shared while index( $candidate, $shared ) != 0;
    }
    print "\n@candidates\n" if @candidates > 1 && $shared eq $start;
    return substr( $shared, length $start ) . ( @candidates == 1 ? ' ' : '' );
}

sub edit {
    my ( $prompt, $words ) = @_;
    my ( $before, $after, $age ) = ( '', '', 0 );
    my $character = qr/[^\x80-\xbf][\x80-\xbf]*/;
    my $recall    = sub { ( $before, $after ) = ( $age ? $history[ -$age ] : '', '' ) };
    my %action    = (
        "\t"    => sub { $before .= complete( $before, $words ) },
        "\x7f"  => sub { $before =~ s/$character\z// },
        "\e[3~" => sub { $after  =~ s/\A$character// },
        "\e[D"  => sub { $after = "$1$after" if $before =~ s/($character)\z// },
        "\e[C"  => sub { $before .= $1       if $after  =~ s/\A($character)// },
        "\e[A"  => sub { $recall->( $age++ ) if $age < @history },
        "\e[B"  => sub { $recall->( $age-- ) if $age > 0 },
        "\e[H"  => sub { ( $before, $after ) = ( '', "$before$after" ) },
        "\e[F"  => sub { ( $before, $after ) = ( "$before$after", '' ) },
        "\cU"   => sub { $before = '' },
        "\cK"   => sub { $after  = '' },
        "\cW"   => sub { $before =~ s/\S*\s*\z// },
        "\cC"   => sub { print "^C\n"; ( $before, $after, $age ) = ( '', '', 0 ) },
    );
    @action{ "\cH", "\cA", "\cE", "\cD" } = @action{ "\x7f", "\e[H", "\e[F", "\e[3~" };
    print $prompt;
    while ( defined( my $key = read_key() ) ) {
        return "$before$after" if $key eq "\n" || $key eq "\r";
        return                 if $key eq "\cD" && "$before$after" eq '';
        my $action = $action{ $key =~ s/\A\eO/\e[/r };
        next if !$action && $key =~ /\A[\0-\x1f]/;
        $action ? $action->() : ( $before .= $key );

        # Typing at the end needs no redrawing, and so works on a line that has wrapped.
        my $behind = () = $after =~ /$character/g;
        print !$action && !$behind ? $key : "\r$prompt$before$after\e[K" . "\b" x $behind;
    }
    return;
}

sub read_line {
    my ( $prompt, $words ) = @_;
    require POSIX;
    my ( $usual, $raw ) = map { POSIX::Termios->new } 1, 2;
    $_->getattr(0) for $usual, $raw;
    $raw->setlflag( $raw->getlflag & ~( POSIX::ICANON() | POSIX::ECHO() | POSIX::ISIG() ) );
    $raw->setcc( POSIX::VMIN(), 1 );
    my $give_way = sub {
        my ($signal) = @_;
        $usual->setattr( 0, POSIX::TCSANOW() );
        POSIX::sigaction( POSIX->can("SIG$signal")->(), POSIX::SigAction->new('DEFAULT') );
        kill $signal, $$;
    };
    my @fatal = grep { ( $SIG{$_} || 'DEFAULT' ) eq 'DEFAULT' } qw(HUP QUIT TERM);
    local @SIG{@fatal} = ($give_way) x @fatal;
    $raw->setattr( 0, POSIX::TCSANOW() );
    my $line = eval { edit( $prompt, $words ) };
    $usual->setattr( 0, POSIX::TCSANOW() );
    print "\n";
    push @history, $line if length $line && $line ne ( $history[-1] // '' );
    return $line;
}
