#!/usr/bin/perl
# Times whole commands against a peer in the same run, and prints the medians and their ratio.
#   usage: xvfb-run -s '-screen 0 1400x900x24' perl app/src/bench/benchmark.pl CLONE [PATTERN]
# CLONE is a clone of github.com/spencertipping/perl-objects. Only copies of its files are used. A PATTERN
# chooses rows by their names. HEIRLOOM_RELEASED may name the launcher of the first release, which is otherwise built.
use strict;
use warnings;
use Config;
use Cwd         qw(abs_path);
use File::Path  qw(remove_tree);
use File::Spec  ();
use File::Temp  qw(tempdir);
use FindBin     qw($Bin);
use Time::HiRes qw(time);

my $ROUNDS   = 7;
my $heirloom = abs_path("$Bin/../../../heirloom");
my $clone    = abs_path( shift // die "usage: $0 CLONE\n" );
my $wanted   = shift // q(.);
my $scratch  = tempdir( CLEANUP => 1 );

local @ENV{qw(XDG_CONFIG_HOME XDG_DATA_HOME XDG_CACHE_HOME)} = ( ("$scratch/user") x 2, "$scratch/cache" );

sub output_of {
    my @command = @_;
    open my $pipe, '-|:raw', @command or die "$command[0]: $!\n";
    my $output = do { local $/ = undef; <$pipe> };
    close $pipe or die "@command failed\n";
    return $output;
}

sub write_file {
    my ( $path, $bytes ) = @_;
    open my $out, '>:raw', $path or die "$path: $!\n";
    print {$out} $bytes;
    close $out or die "$path: $!\n";
    return;
}

# GNU time gives the most memory that a command held.
sub megabytes_for {
    my @command = @_;
    seconds_for( qw(time -f %M -o), "$scratch/memory", @command );
    return ( output_of( 'cat', "$scratch/memory" ) =~ /(\d+)$/ )[0] / 1000;
}

sub seconds_for {
    my @command = @_;
    my $start   = time;
    my $child   = fork // die "fork: $!\n";
    if ( !$child ) {
        open STDOUT, '>', File::Spec->devnull or die "$!\n";
        open STDERR, '>', File::Spec->devnull or die "$!\n";
        exec @command or die "$command[0]: $!\n";
    }
    waitpid $child, 0;
    return time - $start;
}

sub median {
    my @values = @_;
    return ( sort { $a <=> $b } @values )[ @values / 2 ];
}

# Each side is a sub that returns its seconds. They take turns, after a round that warms the caches.
sub compare {
    my ( $work, $ours, $peer, $count ) = @_;
    return if $work !~ /$wanted/;
    my ( undef, @rounds ) = map { [ $ours->(), $peer->() ] } 0 .. $count // $ROUNDS;
    my $our_time  = median( map { $_->[0] } @rounds );
    my $peer_time = median( map { $_->[1] } @rounds );
    printf "%-58s %9.3f %9.3f %6.3f\n", $work, $our_time, $peer_time, $our_time / $peer_time;
    return;
}

# Writes every object in the clone's history into a folder.
sub history_into {
    my ($folder) = @_;
    mkdir $folder or die "$folder: $!\n";
    my @blobs = output_of( qw(git -C), $clone, qw(cat-file --batch-all-objects --batch-check) ) =~ /^(\w+) blob /mg;
    for my $blob (@blobs) {
        my $bytes = output_of( qw(git -C), $clone, qw(cat-file blob), $blob );
        my ($prelude) = $bytes =~ /\A(\#![^\n]*perl.*?)^(?:meta::\w+[(]|eval[ ]`)/ms or next;
        write_file( "$folder/$blob", $bytes ) if $prelude =~ /^sub meta::define_form/m && $prelude !~ /<<'/;
    }
    return glob "$folder/*";
}

output_of( $heirloom, '--version' );
printf "%-58s %9s %9s %6s\n", qw(Work Ours Peer Ratio);

my @objects = history_into("$scratch/history");
compare(
    'check on ' . @objects . ' objects in a 256 MB heap / sha256sum',
    sub { local $ENV{HEIRLOOM_JAVA_OPTIONS} = '-Xmx256m'; seconds_for( $heirloom, 'check', "$scratch/history" ) },
    sub { seconds_for( 'sha256sum', @objects ) },
);

# An object and a module of about this many megabytes.
sub files_of {
    my ($megabytes) = @_;
    my ( $object, $module ) = ( "$scratch/object$megabytes", "$scratch/Large$megabytes.pm" );
    my @numbers = 1 .. 1000 * $megabytes;
    my $body    = qq(print "a line of the body, number \$_\\n" for 1 .. 10; # note\n) x 17;
    output_of( $heirloom, 'new', $object );
    my $statements = join q(), map { "meta::data('d$_', <<'__');\n${body}__\n" } @numbers;
    write_file( $object, output_of( 'cat', $object ) =~ s/^(?=meta::data[(])/$statements/mr );
    write_file( $module, join q(), "package Large;\n", map { "sub s$_ {\n$body}\n" } @numbers );
    return ( $object, $module );
}

{
    local $ENV{HEIRLOOM_JAVA_OPTIONS} = '-Xmx256m';
    my @sizes = map { [ files_of($_) ] } 7, 0.7;
    my $turn  = 0;
    my %work  = (
        'cp in an object'     => sub { ( $heirloom, 'cp', $_[0][0], 'data::d1', 'data::copy' . $turn++ ) },
        'classes on a module' => sub { ( $heirloom, 'classes', $_[0][1] ) },
    );
    for my $name ( sort keys %work ) {
        for my $meter ( [ seconds => \&seconds_for ], [ MB => \&megabytes_for ] ) {
            my $of = sub { my ($files) = @_; return sub { $meter->[1]->( $work{$name}->($files) ) } };
            compare( "$name, 7 MB / 0.7 MB, $meter->[0]", map { $of->($_) } @sizes );
        }
    }
}

# Objects of 60 MB: one with thousands of attributes, one with a single huge one, and one that is about to get it.
if ( grep { "peak memory of $_ in 60 MB" =~ /$wanted/ } qw(cp set) ) {
    my ($many) = files_of(57);
    my ( $none, $one, $copy ) = map { "$scratch/$_" } qw(none one copy);
    write_file( "$scratch/value", qq(print "a line of the body, number \$_\\n" for 1 .. 10; # note\n) x 1_000_000 );
    my @setting = ( qw(sh -c), 'exec "$0" set "$1" data::huge <"$2"', $heirloom );
    output_of( $heirloom, 'new', $_ ) for $none, $one;
    output_of( @setting, $one, "$scratch/value" );
    write_file( "$scratch/value", output_of( 'cat', "$scratch/value" ) . 'more' );
    my @copying = ( $heirloom, 'cp', $copy, qw(data::permanent-identity data::copy) );
    for (
        [ 'cp in 60 MB, thousands of attributes', $many, @copying ],
        [ 'cp in 60 MB, one attribute',           $one,  @copying ],
        [ 'set in 60 MB, a new value',            $none, @setting, $copy, "$scratch/value" ],
        [ 'set in 60 MB, over the old value',     $one,  @setting, $copy, "$scratch/value" ],
      )
    {
        my ( $name, $object, @command ) = @$_;
        my $saving = sub { write_file( $copy, output_of( 'cat', $object ) ); megabytes_for(@command) };
        compare( "peak memory of $name / size", $saving, sub { ( -s $copy ) / 1e6 }, 3 );
    }
}

# Times a command after deleting some of its caches.
sub without {
    my ( $caches, @command ) = @_;
    return sub { remove_tree("$scratch/cache/heirloom/$_") for @$caches; seconds_for( $heirloom, @command ) };
}

my @library = map { abs_path($_) } @Config{qw(privlibexp archlibexp)};
my $parse   = 'find( sub { PPI::Document->new($_) if /[.]pm$/ }, @ARGV )';
my $classes = without( ['answers'], 'classes', @library );
compare( "classes on Perl's own library / PPI's parse", $classes, sub { seconds_for( qw(perl -MPPI -MFile::Find -e), $parse, @library ) }, 3 );
compare( "classes on Perl's own library / Universal Ctags",
    $classes, sub { seconds_for( qw(ctags -R --languages=Perl --map-Perl=.pm -f -), @library ) } );

my $big    = '/usr/share/perl5';
my %caches = ( 'first run' => [qw(answers modules)], 'a new question' => ['answers'], 'asked again' => [] );
for my $case ( 'first run', 'a new question', 'asked again' ) {
    for my $question ( [ methods => $big, 'Catalyst::Controller' ], [ which => $big, 'Catalyst::Controller', 'new' ] ) {
        compare( "big library: $question->[0], $case / Perl", without( $caches{$case}, @$question ), sub { seconds_for(qw(perl -MCatalyst::Controller -e1)) } );
    }
    next if $case eq 'a new question';
    compare( "big library: classes, $case / Universal Ctags",
        without( $caches{$case}, 'classes', $big ), sub { seconds_for( qw(ctags -R --languages=Perl --map-Perl=.pm -f -), $big ) } );
}

my $java = "$Bin/../../target/heirloom.jar";
output_of( qw(javac -cp), $java, '-d', "$scratch/classes", "$Bin/heirloom/app/window/WindowBenchmark.java" );
mkdir "$scratch/user";

# Without a window manager, no window has the focus.
my $manager = fork // die "fork: $!\n";
if ( !$manager ) {
    open STDOUT, '>', File::Spec->devnull or die "$!\n";
    exec 'openbox' or die "openbox: $!\n";
}
END { kill TERM => $manager if $manager }

my @collector = split q( ), ( output_of( 'cat', $heirloom ) =~ /collector='(.*?)'/ )[0];

# Returns the numbers that one run of the window prints. It has the launcher's collector for what it opens.
sub window {
    my @arguments = @_;
    my @heap      = $arguments[0] eq 'open' ? '-Xmx512m' : ();
    return split q( ),
      output_of( 'java', @heap, ( -d $arguments[1] ? @collector : '-XX:+UseSerialGC' ), qw(-XX:TieredStopAtLevel=1 -cp),
        "$java:$scratch/classes", 'heirloom.app.window.WindowBenchmark', @arguments );
}

write_file( "$scratch/long", join q(), map { qq(my \$value$_ = compute( "item $_", \$rows[$_] ) if \$ready; # step $_\n) } 1 .. 5000 );
output_of( $heirloom, 'new', "$scratch/typed" );
output_of( qw(sh -c), '"$0" set "$1" function::long <"$2"', $heirloom, "$scratch/typed", "$scratch/long" );
compare( 'a key in 5,000 highlighted lines / a bare CodeArea, ms', sub { window( keys => "$scratch/typed", 0 ) }, sub { window( bare => "$scratch/long" ) }, 5 );
compare( 'a key with 20 more tabs open / with none, ms', sub { window( keys => "$scratch/typed", 20 ) }, sub { window( keys => "$scratch/typed", 0 ) }, 3 );

# Debian's packages of twelve libraries, and among them a long class that inherits from one.
sub libraries {
    my $folder   = "$scratch/libraries";
    my @packages = map { "lib$_-perl" } qw(catalyst dancer2 dbix-class dist-zilla html-formhandler io-async log-log4perl mojolicious net-dns plack sql-translator www);
    return $folder if !mkdir $folder;
    my @modules = output_of( 'dpkg', '--listfiles', @packages ) =~ m{^/usr/share/perl5/(.+[.]pm)$}mg;
    output_of( qw(sh -c), 'cd /usr/share/perl5 && cp --parents -t "$0" "$@"', $folder, @modules );
    write_file( "$folder/Long.pm", "package Long; use parent 'DBIx::Class::Core';\n" . output_of( 'cat', "$scratch/long" ) );
    return $folder;
}

compare( 'a key with twelve libraries open / a bare CodeArea, ms', sub { window( library => libraries(), 'Long' ) }, sub { window( bare => "$scratch/long" ) }, 3 );
compare( 'the completion list there / a key in a bare CodeArea, ms', sub { window( complete => libraries(), 'Long' ) }, sub { window( bare => "$scratch/long" ) }, 3 );

# Half classes and half indirect objects, in families of a hundred.
sub workspace_of {
    my ($count) = @_;
    my $folder = "$scratch/workspace$count";
    mkdir $folder or die "$folder: $!\n";
    output_of( $heirloom, 'new', "$folder/object" );
    output_of( $heirloom, qw(child --indirect), "$folder/object", "$folder/o0" );
    my $child = output_of( 'cat', "$folder/o0" );
    for my $n ( 1 .. $count / 2 ) {
        my $parent = $n % 100 < 2 ? q() : "use parent 'C" . ( $n - $n % 100 + int( $n % 100 / 2 ) ) . "';\n";
        write_file( "$folder/C$n.pm", join q(), "package C$n;\n$parent", map { 'sub m' . ( $n + $_ ) % 200 . " { return \$_[0]{f$_} }\n" } 1 .. 20 );
        write_file( "$folder/o$n", $child ) if $n > 2;
    }
    return $folder;
}

my @folders = map { workspace_of($_) } 10_000, 1_000;
my %runs;
my @aspects = ( 'seconds', 'MB', 'longest freeze while loading', 'longest freeze while filtering', 'search', 'go to anything' );
for my $aspect ( 0 .. $#aspects ) {
    compare( "10,000 definitions / 1,000, $aspects[$aspect]", ( map { my ( $folder, $round ) = ( $_, 0 ); sub { ( $runs{$folder}[ $round++ ] //= [ window( open => $folder ) ] )->[$aspect] } } @folders ), 3 );
}

# Self-contained children of our root or of upstream's, each with an identity and attributes of its own.
sub siblings_of {
    my ( $root, $count ) = @_;
    my $folder = "$scratch/siblings-$root$count";
    return $folder if !mkdir $folder;
    $root eq 'ours' ? output_of( $heirloom, 'new', "$folder/object" ) : write_file( "$folder/object", output_of( 'cat', "$clone/object" ) );
    output_of( $heirloom, 'child', "$folder/object", "$folder/C0" );
    output_of( qw(java -cp), $java, "$Bin/Siblings.java", "$folder/C0", $count );
    return $folder;
}

sub seconds_in_512_mb {
    my @command = @_;
    local $ENV{HEIRLOOM_JAVA_OPTIONS} = '-Xmx512m -XX:+ExitOnOutOfMemoryError';
    my $start = time;
    output_of( $heirloom, @command );
    return time - $start;
}

# These take minutes, so each is run once.
sub siblings_rows {
    my ($root) = @_;
    my $row = sub {
        my ( $name, $aspect, $measure, @command ) = @_;
        my $side = sub {
            my ($count) = @_;
            return sub { ( $runs{"$root $count @command"} //= [ $measure->( @command, siblings_of( $root, $count ) ) ] )->[$aspect] };
        };
        compare( "10,000 self-contained / 1,000, $root, $name", ( map { $side->($_) } 10_000, 1_000 ), 1 );
    };
    $row->( $aspects[$_], $_, \&window, 'open' ) for 0, 1;
    $row->( $_->[0], 0, \&seconds_in_512_mb, @$_ ) for ['check'], ['graph'], [qw(grep number.123)], ['update'];
    return;
}

siblings_rows($_) for qw(ours theirs);

# Prints rows that all come from one run of the window, which holds its own repeats.
sub rows_of_one_run {
    my ( $run, @rows ) = @_;
    my @numbers;
    for my $row ( grep { $_->[0] =~ /$wanted/ } @rows ) {
        my ( $work, $ours, $peer ) = @$row;
        @numbers = $run->() if !@numbers;
        printf "%-58s %9.3f %9.3f %6.3f\n", $work, @numbers[ $ours, $peer ], $numbers[$ours] / $numbers[$peer];
    }
    return;
}

rows_of_one_run(
    sub { ( window( pauses => $folders[0] ), window( bare => "$scratch/long" ) ) },
    [ 'longest pause at 10,000 definitions / a bare key, ms', 0, 2 ],
    [ "longest pause, the thread's own work / a bare key, ms", 1, 2 ],
);
rows_of_one_run(
    sub { window( edit => $big, 'Catalyst::Controller' ) },
    [ 'after an edit, its problems / opening the big library', 1, 0 ],
    [ 'after an edit, all problems / opening the big library', 2, 0 ],
);

my $few = workspace_of(50);
for my $zoom (qw(readable fitted)) {
    compare( "a frame of panning 1,000 nodes / 50, $zoom, ms", ( map { my $folder = $_; sub { window( pan => $folder, $zoom ) } } $folders[1], $few ), 3 );
}

kill TERM => $manager;
waitpid $manager, 0;
undef $manager;

# The two roots, each as "object" in a folder with upstream's other objects.
my %folder = map { $_ => "$scratch/$_" } qw(ours theirs);
for my $folder ( values %folder ) {
    output_of( qw(git clone --quiet), $clone, $folder );
}
unlink "$folder{ours}/object";
output_of( $heirloom, 'new', "$folder{ours}/object" );

sub on_root {
    my ( $root, @command ) = @_;
    return sub {
        local $ENV{PATH} = "$folder{$root}:$ENV{PATH}";
        chdir $folder{$root} or die "$!\n";
        my $seconds = seconds_for(@command);
        chdir $Bin or die "$!\n";
        return $seconds;
    };
}

compare( "root: `@$_` / upstream's root", on_root( 'ours', @$_ ), on_root( 'theirs', @$_ ) )
  for [qw(object ls)], [qw(object cat data::default-action)], [qw(todo todo-summary todo::example)];

# Makes a parent with this many functions and a child that has none of them yet. Returns a sub that puts the child back.
sub family_of {
    my ( $root, $count ) = @_;
    my ( $parent, $child ) = map { "$_$count" } qw(parent child);
    on_root( $root, @$_ )->()
      for [ 'object', 'child', "./$parent" ], [ $parent, 'rm', 'data::save-indirect' ], [ $parent, 'child', "./$child" ],
      [ $parent, 'perl', "associate(qq(function::f\$_), qq(\$_;)) for 1 .. $count; ()" ];
    my $before = output_of( 'cat', "$folder{$root}/$child" );
    return sub { write_file( "$folder{$root}/$child", $before ) };
}

sub updating {
    my ( $reset, $run ) = @_;
    return sub { $reset->(); $run->() };
}

my %reset = map { $_ => family_of( 'ours', $_ ) } 1_000, 10_000;
compare( 'root: `update`, 10,000 attributes / 1,000', map { updating( $reset{$_}, on_root( 'ours', "child$_", 'update' ) ) } 10_000, 1_000 );
compare( 'root: `ls -u`, 10,000 attributes / 1,000',  map { on_root( 'ours', "child$_", qw(ls -u) ) } 10_000,                     1_000 );

# The first release's root, as its own build writes it.
sub released_root {
    my ($path) = @_;
    my $launcher = $ENV{HEIRLOOM_RELEASED};
    if ( !$launcher ) {
        output_of( qw(git clone --quiet --no-checkout), "$Bin/../../..", "$scratch/release" );
        output_of( qw(git -C), "$scratch/release", qw(checkout --quiet e768538) );
        $launcher = "$scratch/release/heirloom";
    }
    return output_of( $launcher, 'new', $path );
}

sub creating {
    my ($path) = @_;
    my $fresh = output_of( 'cat', $path );
    return updating( sub { write_file( $path, $fresh ) }, sub { seconds_for( $path, qw(create data::x 1) ) } );
}

my $creation = 'root: `create data::x 1` / the released root';
if ( $creation =~ /$wanted/ ) {
    output_of( $heirloom, 'new', "$scratch/present" );
    released_root("$scratch/released");
    compare( $creation, ( map { creating("$scratch/$_") } qw(present released) ), 21 );
}

compare( "ls on one object / upstream's", on_root( 'theirs', $heirloom, qw(ls object) ), on_root( 'theirs', qw(object ls) ), 21 );

my @line = ( 'object', map { "depth$_" } 1 .. 4 );
on_root( 'theirs', $line[ $_ - 1 ], 'child', "./$line[$_]" )->() for 1 .. $#line;
my $orphan = sub { unlink "$folder{theirs}/depth5" };
compare(
    "child at depth 5 / upstream's",
    updating( $orphan, on_root( 'theirs', $heirloom, qw(child depth4 depth5) ) ),
    updating( $orphan, on_root( 'theirs', qw(depth4 child ./depth5) ) ),
);

my $reset = family_of( 'theirs', 1_000 );
compare(
    "update from a parent of 1,000 attributes / upstream's",
    updating( $reset, on_root( 'theirs', $heirloom,   qw(update child1000) ) ),
    updating( $reset, on_root( 'theirs', 'child1000', 'update' ) ),
);

# The start is that of the installed app, or of an unpacked one.
my $installed = $ENV{HEIRLOOM_INSTALLED} // '/opt/heirloom';
print output_of( "$Bin/start-up", $installed ) if -d $installed && 'start' =~ /$wanted/;
