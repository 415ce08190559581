# Tries out a new version of the object, as a hidden copy beside its file. Everything here needs the lock.
package trial;

# 0 in an ordinary run, 1 in a copy that must try out a copy of its own, and 2 in one that saves without checking.
sub depth { return $ENV{OBJECT_PROOF} || 0 }

sub put {
    my ($text) = @_;
    my $copy = ::beside('new');
    unlink $copy;
    return file::write( $copy, $text, noclobber => 1, mode => oct 600 );
}

# Runs the copy with no hooks, no input and no editor, for two minutes at most. Returns its status and its output.
sub run {
    my @arguments = @_;
    my $copy      = ::beside('new');
    my $nothing   = -e '/dev/null' ? '/dev/null' : 'nul';
    my $start     = "open STDIN, q(<), q($nothing); \$SIG{INT} = q(DEFAULT); alarm 120;";
    $start .= "open STDERR, q(>), q($nothing);" if $transient{is_trial_quiet};
    local @ENV{qw(OBJECT_CHECK VISUAL EDITOR)} = ( 1, '', '' );
    local $transient{perl_switches} = ["-M5.006; BEGIN { $start }"];
    my @results = ::run_object( $copy, @arguments );

    # A copy that was killed leaves these, and on Windows it cannot delete its lock's file.
    local $transient{file} = $copy;
    for ( 1 .. 2 ) {
        unlink ::beside('lock'), $transient{file} = ::beside('new');
    }
    return @results;
}

# Returns the copy's output, or undef if it fails. Only "create" goes through the copy's own checks, as once is enough.
sub exercise {
    my @arguments = @_;
    local $ENV{OBJECT_PROOF}         = $arguments[0] eq 'create' ? depth() + 1 : 2;
    local $transient{is_trial_quiet} = 1;
    my ( $status, $output ) = run(@arguments);
    return $status == 0 ? $output : undef;
}

# What a text, or else the copy, holds. The free data has the empty name.
sub contents {
    my $object = meta::source::parse( $_[0] // file::read( ::beside('new') ) );
    return {} if !$object->{whole};
    return { %{ meta::source::supplied( $object, $transient{file} ) }, %{ $object->{values} }, '' => $object->{free} };
}

# The file for some attributes. Its hooks are emptied, since its function::hook may be one that would run them.
sub text_for {
    my %values = @_;
    $values{$_} = '' for grep { /\Ahook::/ } keys %values;
    return scalar ::hypothetically( sub { %data = %values; ::text_to_save() } );
}

# What a copy must be able to do, as pairs of words and a test. Each works on data::KEY, and loses nothing else.
sub tasks {
    my ( $key, $value ) = @_;
    my $saves = sub {
        my ( $name, $wanted, @command ) = @_;
        my $before = contents();
        defined exercise(@command) or return 0;
        my $after = contents();
        return ( $after->{$name} // '' ) eq $wanted && !grep { $_ ne $name && !exists $after->{$_} } keys %$before;
    };
    my $change = [ change => sub { $saves->( "data::$key", $value, $key, '=', $value ) } ];
    return $change if depth();
    return $change,
      [ read   => sub { index( exercise( 'cat', "data::$key" ) // '', ( contents()->{"data::$key"} // $value ) . "\n" ) == 0 } ],
      [ create => sub { $saves->( "function::new$key", '1;', 'create', "function::new$key", '1;' ) } ],
      exists $data{'function::rm'} ? [ remove => sub { $saves->( "data::$key", '', 'rm', "data::$key" ) } ] : ();
}

# Dies unless the present attributes can do each task. All but a change are excused if the saved version cannot do them
# either, as an object may have its own meaning for a command. Says whether the copy writes a file as this run does.
sub prove {
    my $key   = 'trial' . ::random_hash() =~ tr/A-Za-z0-9//cdr;
    my $value = "it's \\ \$$key";
    my $text  = text_for( %data, "data::$key" => 'untried' );
    my $is_written_alike;
    put($text);
    for my $task ( tasks( $key, $value ) ) {
        my ( $verb, $succeeds ) = @$task;
        if ( $succeeds->() ) {
            $is_written_alike //= file::read( ::beside('new') ) eq text_for( %data, "data::$key" => $value );
            next;
        }
        my $refusal = "the new version could not $verb an attribute" . ( $verb eq 'read' ? "\n" : " and save itself\n" );
        die $refusal if $verb eq 'change';
        put( text_for( %{ own_file::saved()->{values} }, "data::$key" => 'untried' ) );
        die $refusal if $succeeds->();
        put($text);
    }
    return $is_written_alike;
}

# A text as its own code saves it, or undef if that changes what it holds.
sub rewritten {
    my ($text) = @_;
    put($text);
    defined exercise('save') or return;
    return %{ ::differences( contents($text), contents() ) } ? undef : meta::source::slurp( ::beside('new') );
}
