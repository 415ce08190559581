# Makes this Perl lack and refuse what Windows Perl does, going by perlport. A folder such as "D:" in the current folder
# stands for a drive.
package LikeWindows;
use strict;
use warnings;

# These choose their ways by $^O as they load, and must go on working on the real system.
use Cwd               ();
use Errno             ();
use Fcntl             ();
use File::Path        ();
use File::Spec        ();
use File::Spec::Win32 ();
use File::Temp        ();
use IO::Handle        ();
use POSIX             ();
use Symbol            ();

sub replace {
    my ( $name, $code ) = @_;
    local $SIG{__WARN__} = sub { };
    *{ Symbol::qualify_to_ref($name) } = $code;
    return;
}

sub refuse {
    my ( $reason, @names ) = @_;
    for my $name (@names) {
        replace( $name, sub { die "$name $reason\n" } );
    }
    return;
}

sub is_open {
    my ($path) = @_;
    my $file = join ' ', ( stat $path )[ 0, 1 ];
    return -e $path && grep { join( ' ', ( stat "/dev/fd/$_" )[ 0, 1 ] ) eq $file } 3 .. 30;
}

sub denied {
    $! = Errno::EACCES();    ## no critic (RequireLocalizedPunctuationVars)
    return 0;
}

# A program gets one line, in which Perl has quoted only words with spaces and no quotes, and splits it by itself.
sub as_received {
    my @words = @_;
    my $line  = join ' ', map { /\s/ && !/"/ ? qq{"$_"} : $_ } @words;
    my @received;
    while ( $line =~ /((?:\\\\|\\"|"(?:\\.|[^"\\])*"|[^\s"])+)/gs ) {
        push @received, $1 =~ s{(\\*)"}{'\\' x ( length($1) / 2 ) . ( length($1) % 2 ? '"' : '' )}ger;
    }
    return @received;
}

sub run {
    my @words      = @_;
    my $is_waiting = $words[0] ne '1' || !shift @words;
    @words = @words == 1 ? ( '/bin/sh', '-c', @words ) : as_received(@words);
    return -1                   if $words[0] eq 'sh';
    return CORE::system(@words) if $is_waiting;
    return CORE::fork() || exec(@words) || POSIX::_exit(1);
}

refuse( 'is not implemented', map { "CORE::GLOBAL::$_" } qw(fcntl chown getpwuid getpwnam getppid symlink) );
refuse( 'is not implemented', qw(POSIX::Termios::new IO::Handle::sync) );
refuse( 'is not defined', map { "Fcntl::$_" } qw(F_GETFD F_SETLK F_SETLKW F_WRLCK O_NOFOLLOW) );
refuse( 'is not defined', map { "POSIX::$_" } qw(ECHO ICANON ISIG TCSANOW VINTR VMIN) );
replace( 'CORE::GLOBAL::fork', sub : prototype() { die "fork makes a thread, not a process\n" } );
replace( 'CORE::GLOBAL::system', \&run );
replace(
    'CORE::GLOBAL::open',
    sub : prototype(*;$@) {
        die "List form of pipe open not implemented\n" if @_ > 3 && $_[1] =~ /\A-[|]/;
        goto &CORE::open;
    }
);

# An open file can be neither deleted nor replaced. BUSY_RENAMES is how often another program seems to have it open.
my $busy = $ENV{BUSY_RENAMES} // 0;
replace( 'CORE::GLOBAL::unlink', sub { scalar grep { is_open($_) ? denied() : CORE::unlink($_) } @_ } );
replace( 'CORE::GLOBAL::rename', sub { $busy-- > 0 || grep( { is_open($_) } @_ ) ? denied() : CORE::rename( $_[0], $_[1] ) } );

my $abs_path = \&Cwd::abs_path;
replace(
    'Cwd::abs_path',
    sub {
        my $path = $_[0] =~ tr{\\}{/}r;
        die "$path: No such file or directory\n" if !-e $path;
        return $abs_path->($path) =~ s{\A.*/([A-Z]:)(?:/|\z)}{$1/}r =~ tr{/}{\\}r;
    }
);
replace( 'File::Spec::abs2rel', sub { File::Spec::Win32->can('abs2rel')->( 'File::Spec::Win32', @_[ 1, 2 ] ) } );
replace( 'File::Spec::path', sub { split /;/, $ENV{PATH} } );

$^O = 'MSWin32';    ## no critic (RequireLocalizedPunctuationVars)

1;
