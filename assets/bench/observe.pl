# Loads one class, and reports its ancestors and their subs.
#
# The request is a line of standard input: the class, its file, and the folders to load from. The answer is rows on
# standard output, each a word and its fields. All fields are in hex, between tabs. What the class prints goes to standard
# error. No module is loaded before the class but strict and warnings, so that it finds Perl as a script would.
package Heirloom::Observe;    ## no critic (RequireFilenameMatchesPackage)

use strict;
use warnings;
no strict 'refs';             ## no critic (ProhibitNoStrict, ProhibitProlongedStrictureOverride)
no warnings 'once';           ## no critic (ProhibitNoWarnings)

my $IS_WINDOWS  = $^O eq 'MSWin32';
my $NOWHERE     = $IS_WINDOWS ? 'nul' : '/dev/null';
my $NO_HANG     = 1;        # WNOHANG, without POSIX
my $NAME_EVALS  = 0x100;    # For $^P: name each eval after its place
my $TICK        = 0.05;
my $END_SECONDS = 2;
my $MOST_BYTES  = 32 << 20;
my @OWN_LIBRARY = @INC;

# The modules that compile a framework's methods, or wrap them in modifiers. A line of theirs says nothing about a class.
my $MACHINERY = qr{/(?:Sub/Quote|Sub/Defer|Eval/Closure|Class/MOP/Method/Wrapped|Class/Method/Modifiers|Mouse/Meta/Class)[.]pm\z};

sub row { my ( $word, @fields ) = @_; return join( "\t", $word, map { unpack 'H*', bytes_of( $_ // q() ) } @fields ) . "\n" }

sub bytes_of { my ($text) = @_; utf8::encode($text) if utf8::is_utf8($text); return $text }

# Unlike a file's name or a message, the name of a package or a sub is always characters.
sub name { my ($text) = @_; utf8::upgrade($text); return $text }

sub send_to {
    my ( $handle, $text ) = @_;
    while ( length $text ) {
        substr $text, 0, syswrite( $handle, $text ) || return, q();
    }
    return;
}

# Describing the class.

sub is_role {
    my ($package) = @_;
    return 1 if ( $Role::Tiny::INFO{$package} // {} )->{is_role};
    return scalar grep { ref && ( $_->isa('Moose::Meta::Role') || $_->isa('Mouse::Meta::Role') ) }
      map { defined &$_ ? &$_($package) : () } qw(Class::MOP::class_of Mouse::Util::class_of);
}

sub subs_in {
    my ($package) = @_;
    return map { [ $package, $_, \&{"${package}::$_"} ] } sort grep { /\A\w+\z/ && exists &{"${package}::$_"} } keys %{"${package}::"};
}

# Returns the loaded modules that offer each name through Exporter.
sub exporters {
    my %offered;
    for my $module ( map { s/[.]pm\z//r =~ s{/}{::}gr } sort keys %INC ) {
        push @{ $offered{$_} }, $module for grep { defined } @{"${module}::EXPORT"}, @{"${module}::EXPORT_OK"};
    }
    return \%offered;
}

# An imported constant keeps no trace of its home, but shares its value with the original.
sub home_of_constant {
    my ( $package, $sub, @candidates ) = @_;
    for my $candidate ( grep { $_->[0] ne $package && defined &{"$_->[0]::$_->[1]"} } @candidates ) {
        my $other = B::svref_2object( \&{"$candidate->[0]::$candidate->[1]"} );
        return $candidate->[0] if is_constant($other) && ${ $other->XSUBANY } == ${ $sub->XSUBANY };
    }
    return $package;
}

sub is_constant { my ($sub) = @_; return $sub->XSUB && $sub->CvFLAGS & B::CVf_CONST() }

# Returns the file and line of a sub's code. Code from a string is placed at its eval, or where its maker says.
sub place_of {
    my ($sub) = @_;
    return ( q(), 0 ) if $sub->XSUB || !${ $sub->ROOT };
    my @place = $sub->START->can('line') ? ( $sub->START->file, $sub->START->line ) : ( $sub->FILE, 0 );
    @place = ( $1, $2 ) if $place[0] =~ /\A[(]eval \d+[)]\[(.+):(\d+)\]\z/ || $place[0] =~ /[(]defined at (.+) line (\d+)[)]/;
    return @place;
}

sub sub_row {
    my ( $package, $name, $code, $offered ) = @_;
    my $sub  = B::svref_2object($code);
    my $glob = $sub->GV;
    my ( $home, $own_name ) = $glob->can('STASH') && $glob->STASH->can('NAME') ? ( $glob->STASH->NAME, $glob->NAME ) : ( $package, $name );
    my $is_named = $own_name ne '__ANON__';
    my @place    = place_of($sub);
    @place = ( q(), 0 ) if $place[0] =~ $MACHINERY && $place[0] ne ( $INC{ $package =~ s{::}{/}gr . '.pm' } // q() );
    if ( is_constant($sub) && ( !$is_named || $home eq $package ) ) {
        ( $home, $is_named ) = ( home_of_constant( $package, $sub, map { [ $_, $name ] } @{ $offered->{$name} // [] } ), 1 );
    }

    # Perl marks a name that another package's code has assigned. A role's methods arrive in that way too.
    my $is_import =
         $is_named
      && $home ne $package
      && B::svref_2object( \*{"${package}::$name"} )->GvFLAGS & B::GVf_IMPORTED_CV()
      && !UNIVERSAL::isa( $package, $home )    ## no critic (ProhibitUniversalIsa)
      && !is_role($home);
    my $kind =
        $is_import        ? 'import'
      : !defined &$code   ? 'declared'
      : is_constant($sub) ? 'constant'
      : $sub->XSUB        ? 'compiled'
      :                     'method';
    return row( sub => name($package), name($name), name($home), @place, $kind );
}

sub describe {
    my ($class) = @_;
    my $stash = \%main::;
    $stash = *{ $stash->{"${_}::"} // die "its file does not define the package\n" }{HASH} for split /::/, $class;
    my @files   = map { row( file => $_ ) } grep { defined && !ref } values %INC;
    my $offered = exporters();
    local @INC = @OWN_LIBRARY;
    require mro;
    my @order   = @{ mro::get_linear_isa($class) };
    my @classes = map { row( class => map { name($_) } $_, @{"${_}::ISA"} ) } @order;
    my @subs    = map { subs_in($_) } @order;

    # Only now, as the library may have a class of its own that is called B.
    if ( !defined &B::svref_2object ) {
        delete $INC{'B.pm'};
        local $SIG{__WARN__} = sub { };
        require B;
    }
    return @files, @classes, map { sub_row( @$_, $offered ) } @subs;
}

# Never returns. It ends as a script does, so that END blocks can tidy up.
sub probe {
    my ( $answers, $class, $file, @folders ) = @_;
    utf8::decode($class);
    open STDIN,  '<',  $NOWHERE or die "$!\n";
    open STDOUT, '>&', \*STDERR or die "$!\n";
    unshift @INC, @folders;
    my $prober    = $$;
    my $is_loaded = eval {
        local ( $_, $^P ) = ( undef, $NAME_EVALS );

        package main;    ## no critic (ProhibitMultiplePackages)
        require $file;
        1;
    };
    my $failure = $@;

    # A fork that the class made has come this far too.
    kill KILL => $$ if $$ != $prober;
    local $SIG{__DIE__} = 'DEFAULT';
    my @rows = $is_loaded ? eval { describe($class) } : ();

    # What END blocks print is no part of loading.
    open $_, '>', $NOWHERE for \*STDOUT, \*STDERR;    ## no critic (RequireBriefOpen)
    send_to( $answers, join q(), @rows ? @rows : row( error => $is_loaded ? "$@" : "$failure" ), row('done') );
    exit 0;
}

# Watching over the probe, in a Perl that runs nothing of the class's.

sub is_ready {
    my ( $seconds, @handles ) = @_;
    my $bits = q();
    vec( $bits, fileno $_, 1 ) = 1 for @handles;
    return select( $bits, undef, undef, $seconds ) > 0;
}

# Adds what is waiting in a pipe to a text, and says whether any process still has the other end.
sub drain {
    my ( $pipe, $text ) = @_;
    while ( length $$text < $MOST_BYTES && is_ready( 0, $pipe ) ) {
        return 0 if !( sysread( $pipe, $$text, 1 << 16, length $$text ) // 1 );
    }
    return 1;
}

# A daemon leaves its process group, but Linux still shows that it has inherited the pipe.
sub holders_of {
    my ($pipe) = @_;
    my $target = readlink( "/proc/$$/fd/" . fileno $pipe ) // return;
    my $list   = sub { opendir my $folder, $_[0] or return; return grep { /\A\d+\z/ } readdir $folder };
    return grep {
        my $folder = "/proc/$_/fd";
        $_ != $$ && grep { ( readlink("$folder/$_") // q() ) eq $target } $list->($folder)
    } $list->('/proc');
}

# Ends the probe, and all that it started, once it has answered or standard input has ended: Heirloom closes that to stop
# it, and so does Heirloom's death.
sub supervise {
    my @request = @_;
    setpgrp;
    my ( $reader, $writer );
    {
        local $^F = 1 << 10;    # The programs that the class runs inherit the pipe too.
        pipe $reader, $writer or die "$!\n";
    }
    my $prober = fork() // die "$!\n";
    if ( !$prober ) {
        setpgrp;
        close $reader;
        probe( $writer, @request );
    }
    setpgrp $prober, $prober;
    close $writer;
    my ( $answer, $is_open, $is_stopped, $deadline, $status ) = ( q(), 1 );
    local @SIG{qw(HUP INT TERM)} = ( sub { $is_stopped = 1 } ) x 3;
    local $SIG{CHLD} = sub { };    # Cuts the wait short.
    while ( !$is_stopped && !defined $status && length $answer < $MOST_BYTES ) {
        is_ready( $is_open ? $TICK : $TICK / 10, \*STDIN, $is_open ? $reader : () );
        $status  = $? if waitpid( $prober, $NO_HANG ) > 0;
        $is_open = drain( $reader, \$answer );
        $deadline //= time + $END_SECONDS if $answer =~ /^done\n\z/m;
        $is_stopped = 1 if is_ready( 0, \*STDIN ) || defined $deadline && time > $deadline;
    }
    my $has_left = defined $status && $is_open;
    kill KILL => -$prober, defined $status ? () : $prober;
    waitpid $prober, 0 if !defined $status;
    for ( 1 .. $END_SECONDS / $TICK ) {
        last if !drain( $reader, \( my $late = q() ) );
        kill KILL => holders_of($reader);
        is_ready( $TICK, $reader );
    }
    send_to( \*STDOUT, $answer =~ s/[^\n]+\z//r . ( $has_left ? row('left') : q() ) . ( defined $status ? row( status => $status ) : q() ) );
    return;
}

sub start {
    my @request = map { pack 'H*', $_ } split /[\t\n]/, readline(STDIN) // return;
    binmode STDOUT;
    return supervise(@request) if !$IS_WINDOWS;

    # There a fork is only a thread, and Heirloom itself ends what is left.
    open my $answers, '>&', \*STDOUT or die "$!\n";    ## no critic (RequireBriefOpen)
    return probe( $answers, @request );
}

start();
