# The bench: a Perl that keeps live objects, and answers requests of one JSON line each.
#
# The requests and answers move to descriptors of their own before any other code runs. What the user's code prints goes
# to standard error, and each answer is announced there by a mark, so that it can be shown after that output.
package Heirloom::Bench;    ## no critic (RequireFilenameMatchesPackage)

# First, so that the user's code sees none of this file's variables.
sub evaluate { return eval $_[0] }

use strict;
use warnings;
no overloading;
use B            ();
use File::Spec   ();
use IO::Handle   ();
use JSON::PP     ();
use List::Util   qw(first);
use mro          ();
use Scalar::Util qw(blessed isweak looks_like_number refaddr reftype weaken);

my $MOST_CHILDREN = 500;
my $MOST_WATCHED  = 20_000;
my $LONGEST_TEXT  = 300;

my $json = JSON::PP->new->utf8->ascii;
my ( $owner, $requests, $answers, $marks );
my ( @names, @results, @roots, @frames, %changed, $is_busy );

sub variable { my ($name) = @_; no strict 'refs'; return \${"main::$name"} }    ## no critic (ProhibitNoStrict)
sub stash    { my ($name) = @_; no strict 'refs'; return \%{"${name}::"} }      ## no critic (ProhibitNoStrict)
sub parents  { my ($name) = @_; no strict 'refs'; return \@{"${name}::ISA"} }   ## no critic (ProhibitNoStrict)
sub glob_of  { my ($name) = @_; no strict 'refs'; return \*{$name} }            ## no critic (ProhibitNoStrict)

sub text {
    my ($bytes) = @_;
    utf8::decode($bytes) if !utf8::is_utf8($bytes);
    return $bytes;
}

sub bytes_of { my ($text) = @_; utf8::encode($text); return $text }

sub native_path { my ($text) = @_; return Heirloom::Bench::Paths::native($text) }
sub path_text   { my ($path) = @_; return Heirloom::Bench::Paths::text($path) }

sub is_own { my ($file) = @_; return scalar grep { Heirloom::Bench::Paths::is_within( $file, $_ ) } @roots }

sub answer {
    my ($answer) = @_;
    local ( $,, $\ ) = ( undef, undef );
    print {$answers} $json->encode($answer), "\n";
    return;
}

# Describing values. None of this calls the user's code: overloading is off, and what is tied is not read.

sub name_of {
    my ($value) = @_;
    return ( grep { ref ${ variable($_) } && refaddr ${ variable($_) } == refaddr $value } @names )[0];
}

sub summary {
    my ($value) = @_;
    return 'undef' if !defined $value;
    if ( !ref $value ) {
        return "$value" if looks_like_number($value);
        my $short = text( substr $value, 0, $LONGEST_TEXT ) =~ s/\n/\\n/gr =~ s/([\0-\x1f])/sprintf '\\x%02x', ord $1/ger;
        return "'$short'" . ( length $value > $LONGEST_TEXT ? '...' : q() );
    }
    my $name = name_of($value);
    my $type = lc reftype $value;
    return ( blessed $value ? text( blessed $value ) . " ($type)" : $type ) . ( defined $name ? " = \$$name" : q() );
}

# Returns the variables that a closure has captured.
sub captured {
    my ($code) = @_;
    my $sub = B::svref_2object($code);
    return if $sub->XSUB || !${ $sub->ROOT };
    my ( $pad_names, $pad ) = map { [ $_->ARRAY ] } $sub->PADLIST->ARRAY;
    my @outer = grep { $pad_names->[$_]->can('PV') && ( $pad_names->[$_]->PV // q() ) =~ /^[\$@%]./ && $pad_names->[$_]->FLAGS & B::SVf_FAKE } 0 .. $#$pad_names;
    return map {
        my ( $name, $place ) = ( $pad_names->[$_]->PV, $pad->[$_]->object_2svref );
        [ $name, $name =~ /^\$/ ? $place : \$place ]
    } grep { $pad->[$_]->can('object_2svref') } @outer;
}

# Returns a label and a reference for each thing directly inside a value.
sub slots {
    my ($value) = @_;
    my $type = reftype $value // return;
    my $tie = $type eq 'HASH' ? tied %$value : $type eq 'ARRAY' ? tied @$value : $type eq 'SCALAR' ? tied $$value : undef;
    return [ 'tied to', \$tie ] if ref $tie;
    return map { [ $_,     \$value->{$_} ] } sort keys %$value if $type eq 'HASH';
    return map { [ "[$_]", exists $value->[$_] ? \$value->[$_] : \undef ] } 0 .. $#$value if $type eq 'ARRAY';
    return [ '$', $value ] if $type eq 'SCALAR' || $type eq 'REF';
    return slots( *{$value}{HASH} ) if $type eq 'GLOB';
    return $type eq 'CODE' ? captured($value) : ();
}

# Calls a sub for each slot that can be reached from some values, nearest first, with the address that holds the slot.
# A second sub, if given, gets each such address first, even one that has no slots.
sub walk {
    my ( $starts, $visit, $enter ) = @_;
    my @waiting = grep { ref } @$starts;
    my %seen    = map  { refaddr $_ => 1 } @waiting;
    my $count   = 0;
    while ( @waiting && $count < $MOST_WATCHED ) {
        my $holder = shift @waiting;
        $enter->( refaddr $holder ) if $enter;
        for my $slot ( slots($holder) ) {
            my ( $label, $place ) = @$slot;
            $count++;
            push @waiting, $$place if $visit->( refaddr $holder, $label, $place ) && ref $$place && !$seen{ refaddr $$place }++;
        }
    }
    return;
}

sub instances { return map { ${ variable($_) } } @names }

sub snapshot {
    my %state;
    walk [ instances() ], sub {
        my ( $holder, $label, $place ) = @_;
        my $value = $$place;
        return $state{$holder}{$label} = ref $value ? 'r' . refaddr $value : defined $value ? "v$value" : 'u';
    }, sub { $state{ $_[0] } = {} };
    return \%state;
}

# Marks each slot that differs from a snapshot, and each one that leads to such a slot.
sub note_changes {
    my ($before) = @_;
    my $after = snapshot();
    my ( %held_by, @waiting );
    %changed = ();
    for my $holder ( keys %$after ) {
        while ( my ( $label, $state ) = each %{ $after->{$holder} } ) {
            push @{ $held_by{ substr $state, 1 } }, [ $holder, $label ] if $state =~ /^r/;
            $changed{$holder}{$label} = 1 if $before->{$holder} && $state ne ( $before->{$holder}{$label} // q() );
        }
    }
    $changed{$_} //= {} for grep { keys %{ $before->{$_} } > keys %{ $after->{$_} // {} } } keys %$before;
    @waiting = keys %changed;
    while ( defined( my $address = shift @waiting ) ) {
        for my $slot ( @{ $held_by{$address} // [] } ) {
            push @waiting, $slot->[0] if !$changed{ $slot->[0] };
            $changed{ $slot->[0] }{ $slot->[1] } = 1;
        }
    }
    return;
}

sub code_of {
    my ($code) = @_;
    require B::Deparse;
    my $body = eval { B::Deparse->new->coderef2text($code) } // '{ ... }';
    return text( 'sub ' . $body =~ s/^\s*(?:package|use|no) .*;\n//gmr );
}

sub full_name {
    my ($code) = @_;
    my $glob = B::svref_2object($code)->GV;
    return $glob->can('STASH') ? $glob->STASH->NAME . '::' . $glob->NAME : 'a sub';
}

# Returns the subs of one package by name.
sub subs_in {
    my ($class) = @_;
    return map { ( $_ => \&{"${class}::$_"} ) } grep { /^\w+\z/ && exists &{"${class}::$_"} } keys %{ stash($class) };
}

sub is_imported {
    my ( $class, $name, $code ) = @_;
    my $home = full_name($code) =~ s/::\w+\z//r;
    return $home ne $class && grep { $_ eq $name } map { @{ *{ glob_of("${home}::$_") }{ARRAY} // [] } } qw(EXPORT EXPORT_OK);
}

# Running the user's code.

sub frames {
    my @found;
    for ( my $depth = 0 ; my @frame = caller $depth ; $depth++ ) {
        push @found, [ @frame[ 1, 2 ] ];
    }
    return @found;
}

# Returns the first of some places that is in the user's own library, or else in any file.
sub place {
    my @candidates = @_;
    my @real = grep { $_->[0] !~ /\n|\bCarp[.]pm\z/ && -f $_->[0] } @candidates;
    my ($best) = ( ( first { is_own( $_->[0] ) } @real ) // (), @real );
    return $best ? ( file => path_text( $best->[0] ), line => 0 + $best->[1] ) : ();
}

sub load {
    my ($request) = @_;
    my $root = native_path( $request->{root} // return );
    if ( !grep { $_ eq $root } @roots ) {
        push @roots, $root;
        unshift @INC, $root;
    }
    require( native_path( $request->{file} ) ) if defined $request->{file};
    return;
}

# Returns the name by which a file was required, whether or not it compiled.
sub key_of {
    my ($path) = @_;
    return first { defined $INC{$_} ? !ref $INC{$_} && Heirloom::Bench::Paths::is_same( $INC{$_}, $path ) : $path =~ m{(?:^|/)\Q$_\E\z} } sort keys %INC;
}

sub run {
    my ($code) = @_;
    for my $class ( $code =~ /(?<![\w\$:>'"])([A-Z]\w*(?:::\w+)*)->/ag ) {
        my $file = $class =~ s{::}{/}gr . '.pm';
        require $file if !subs_in($class) && !@{ parents($class) } && grep { -f "$_/$file" } @INC;
    }
    my $known = join q(), map { "our \$$_; " } @names;

    # Strings stay bytes, as in a plain script, unless a class's or a method's name needs more.
    $known .= 'use utf8;' if $code =~ /->\w*[^\0-\x7f]|[^\0-\x7f][\w:]*'?->/;
    my @values = evaluate( "package main; use strict; use warnings; use feature 'say'; $known\n#line 1 bench\n" . bytes_of($code) );
    die $@ if ref $@ || length $@;
    return @values;
}

sub keep {
    my ( $name, $value ) = @_;
    ${ variable($name) } = $value;
    push @names, $name if !grep { $_ eq $name } @names;
    return;
}

# Says what still holds a value.
sub holder_of {
    my ($value) = @_;
    my $leads_there = sub {
        my ($start) = @_;
        my $found = 0;
        walk [$start], sub {
            my ( undef, undef, $place ) = @_;
            return 0 if isweak $$place;
            $found = 1 if ref $$place && refaddr $$place == refaddr $value;
            return 1;
        };
        return $found;
    };
    my ($name) = ( name_of($value), grep { $leads_there->( ${ variable($_) } ) } @names );
    return defined $name ? "\$$name still holds it" : $leads_there->($value) ? 'a cycle of references keeps it alive' : 'class data or a closure still holds it';
}

my %handler = (
    run => sub {
        my ($request) = @_;
        @results = ();
        my $before = snapshot();
        my $is_done = eval { @results = run( $request->{code} ); 1 };
        my $failure = $@;
        note_changes($before);
        die $failure if !$is_done;
        keep( $request->{name}, $results[0] ) if defined $request->{name} && ref $results[0];
        my @shown = @results[ 0 .. ( @results > $MOST_CHILDREN ? $MOST_CHILDREN : @results ) - 1 ];
        return values => [ map { { text => summary($_), class => text( ref && !name_of($_) ? ref : q() ) } } @shown ];
    },
    keep => sub {
        my ($request) = @_;
        keep( $request->{name}, $results[ $request->{index} ] // die "that result is no longer held\n" );
        return;
    },
    inspect => sub {
        my ($request) = @_;
        my $value     = ${ variable( $request->{name} ) };
        my %above     = ( refaddr($value) // 0 => 1 );
        for my $label ( @{ $request->{path} } ) {
            my ($slot) = grep { text( $_->[0] ) eq $label } slots($value);
            $value = $slot ? ${ $slot->[1] } : return slots => [];
            $above{ refaddr($value) // 0 } = 1;
        }
        my @slots = slots($value);
        my @shown = map {
            my ( $label, $place ) = @$_;
            my $is_cycle = ref $$place && $above{ refaddr $$place };
            +{
                label   => text($label),
                text    => summary($$place) . ( isweak $$place ? ', weak' : q() ) . ( $is_cycle ? ', a cycle' : q() ),
                opens   => ref $$place && !$is_cycle ? \1 : \0,
                changed => ( $changed{ refaddr $value } // {} )->{$label} ? \1 : \0,
            }
        } splice @slots, 0, $MOST_CHILDREN;
        return slots => \@shown, more => scalar @slots, code => ( reftype $value // q() ) eq 'CODE' ? code_of($value) : q();
    },
    methods => sub {
        my ($request) = @_;
        my $class = blessed ${ variable( $request->{name} ) } // return classes => [];
        my %seen;
        my @classes = map {
            my $home = $_;
            my %code = subs_in($home);
            my @own  = grep { !/^[A-Z_]+\z/ && !is_imported( $home, $_, $code{$_} ) && !$seen{$_}++ } sort keys %code;
            @own ? { name => text($home), methods => [ map { text($_) } @own ] } : ()
        } @{ mro::get_linear_isa($class) }, 'UNIVERSAL';
        return classes => \@classes;
    },
    release => sub {
        my ($request) = @_;
        my $name = $request->{name};
        @results = ();
        @names   = grep { $_ ne $name } @names;
        my $witness    = ${ variable($name) };
        my $destructor = blessed $witness && ( UNIVERSAL::can( $witness, 'DESTROY' ) || UNIVERSAL::can( $witness, 'AUTOLOAD' ) );
        weaken $witness if ref $witness;
        undef ${ variable($name) };
        return note => "\$$name is off the bench, but " . holder_of($witness) . ', so DESTROY has not run' if ref $witness;
        return note => "\$$name is gone; " . ( $destructor ? text( full_name($destructor) ) . ' ran' : 'its class has no DESTROY' );
    },
    reload => sub {
        my ($request) = @_;
        my $path      = native_path( $request->{path} );
        my $key       = key_of($path);
        my @classes   = @{ $request->{classes} };
        my %subs      = map { $_ => { subs_in($_) } } @classes;
        my %isa       = map { $_ => [ @{ parents($_) } ] } grep { !tied @{ parents($_) } } @classes;

        # Out of the way, so that the new ones are compiled afresh and those that were deleted are gone.
        for my $class (@classes) {
            delete stash($class)->{$_} for keys %{ $subs{$class} };
        }
        @{ parents($_) } = () for keys %isa;
        delete $INC{ $key //= $path };
        return if eval { require $key; 1 };
        my $failure = $@;
        @{ parents($_) } = @{ $isa{$_} } for keys %isa;
        for my $class (@classes) {
            delete stash($class)->{$_} for keys %{ $subs{$class} };
            *{ glob_of("${class}::$_") } = $subs{$class}{$_} for keys %{ $subs{$class} };
        }
        delete $INC{$key};
        $INC{$key} = $path;    ## no critic (RequireLocalizedPunctuationVars)
        die $failure;
    },
    derive => sub {
        my ($request) = @_;
        @{ parents( $request->{empty} ) } = $request->{class};
        my ($made) = run("$request->{empty}->$request->{constructor}($request->{arguments}\n)");
        return made => text( blessed $made // q() );
    },
    finish => sub {
        my $blocks = B::end_av();
        my @own    = grep { is_own( $_->FILE ) } $blocks->can('ARRAY') ? $blocks->ARRAY : ();
        return ends => [ map { +{ place( [ $_->FILE, $_->START->can('line') ? $_->START->line : $_->GV->LINE ] ) } } @own ];
    },
);

sub handle {
    my ($request) = @_;
    my %answer;
    @frames = ();
    my $is_done = eval {
        my $thrown = q();

        # An error that is thrown again still comes from where it first was.
        local $SIG{__DIE__} = sub { ( $thrown, @frames ) = ( "$_[0]", frames() ) if "$_[0]" ne $thrown };
        $is_busy = 1;
        load($request);
        %answer  = $handler{ $request->{do} }->($request);
        $is_busy = 0;
        1;
    };
    $is_busy = 0;
    if ( !$is_done ) {
        my $message = do { use overloading; "$@" };
        my @named;
        push @named, [ $1, $2 ] while $message =~ / at (.+?) line (\d+)/g;
        $message =~ s/^Compilation failed in require at \(eval.*\n| at (?:bench|\(eval \d+\)) line \d+(?:, <\S+> line \d+)?(?=[.]$)//gm;
        %answer = ( error => text( substr $message =~ s/\s+\z//r, 0, 10 * $LONGEST_TEXT ), place( @named, @frames ) );
    }
    my @bench = map { +{ name => $_, text => summary( ${ variable($_) } ) =~ s/ = \$\w+\z//r } } @names;
    return { %answer, bench => \@bench, loaded => [ map { path_text($_) } grep { defined && !ref } values %INC ] };
}

sub serve {
    ## no critic (RequireBriefOpen)
    open $requests, '<&', \*STDIN             or die "$!\n";
    open $answers,  '>&', \*STDOUT            or die "$!\n";
    open $marks,    '>&', \*STDERR            or die "$!\n";
    open STDIN,     '<',  File::Spec->devnull or die "$!\n";
    open STDOUT,    '>&', \*STDERR            or die "$!\n";
    $_->autoflush for $answers, $marks, \*STDOUT;

    my $is_relayed = $^O eq 'MSWin32';
    $requests = Heirloom::Bench::Relay::start( $requests, $answers, $marks ) if $is_relayed;
    $owner    = $$;

    # A group of its own, so that what the user's code starts can be ended with it.
    setpgrp if !$is_relayed;

    *{ glob_of('CORE::GLOBAL::exit') } = sub {
        CORE::exit( $_[0] // 0 ) if $$ != $owner || !$is_busy;
        die sprintf "exit(%s) was called at %s line %d.\n", $_[0] // 0, ( caller 0 )[ 1, 2 ];
    };

    # The place is sent first, as the code may catch this and go on, and then has to be killed.
    local $SIG{TERM} = sub {
        return if !$is_busy;
        answer( { stopping => \1, place( frames() ) } );
        die "Stopped\n";
    };
    answer( { pid => 0 + $owner, relayed => $is_relayed ? \1 : \0 } );
    my $settings = $json->decode( readline($requests) // return );
    my $mark     = $settings->{mark};
    Heirloom::Bench::Paths::use_encoding( $settings->{encoding} );
    push @INC, map { native_path($_) } @{ $settings->{library} };
    while ( defined( my $line = do { local $/ = "\n"; readline $requests } ) ) {
        my $request = $json->decode($line);
        my $answer  = handle($request);
        CORE::exit 0 if $$ != $owner;
        syswrite $marks, $mark;
        answer($answer);
        last if $request->{do} eq 'finish';
    }
    return;
}

serve();
