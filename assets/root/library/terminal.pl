# Messages for the user. They go to standard error, in colour if that is a terminal.
package terminal;

my %code_of = ( red => 31, green => 32, yellow => 33, blue => 34, magenta => 35, purple => 35, cyan => 36 );

sub paint {
    my ( $colour, $text ) = @_;
    return $text if !-t STDERR || length $ENV{NO_COLOR};

    # The old Windows console would print the codes.
    return $text if meta::source::is_windows() && !$ENV{TERM} && !$ENV{WT_SESSION};
    return "\e[" . ( $code_of{$colour} // $colour ) . "m$text\e[0m";
}

sub message {
    my ( $kind, $text ) = @_;
    return print {*STDERR} "[$kind] $text\n";
}

# Defines terminal::KIND. An error also makes the command count as failed.
sub color {
    my ( $kind, $colour ) = @_;
    *{"terminal::$kind"} = sub {
        $transient{errors}++ if $kind eq 'error';
        print {*STDERR} ::name(), ': ', paint( $colour, $kind ), ': ', s/\n\z//r, "\n" for @_;
        return '';
    };
    return;
}

color( $_,        'green' ) for qw(info progress);
color( $_,        'blue' )  for qw(debug state);
color( 'warning', 'yellow' );
color( 'error',   'red' );
