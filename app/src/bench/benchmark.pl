#!/usr/bin/perl
# Times whole commands against a peer in the same run, and prints the medians and their ratio.
#   usage: perl app/src/bench/benchmark.pl CLONE
# CLONE is a clone of github.com/spencertipping/perl-objects. Only copies of its files are used.
use strict;
use warnings;
use Cwd         qw(abs_path);
use File::Spec  ();
use File::Temp  qw(tempdir);
use FindBin     qw($Bin);
use Time::HiRes qw(time);

my $ROUNDS   = 7;
my $heirloom = abs_path("$Bin/../../../heirloom");
my $clone    = abs_path( shift // die "usage: $0 CLONE\n" );
my $scratch  = tempdir( CLEANUP => 1 );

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

sub seconds_for {
    my @command = @_;
    my $start   = time;
    my $child   = fork // die "fork: $!\n";
    if ( !$child ) {
        open STDOUT, '>', File::Spec->devnull or die "$!\n";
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
    my ( $work, $ours, $peer ) = @_;
    my ( undef, @rounds ) = map { [ $ours->(), $peer->() ] } 0 .. $ROUNDS;
    my $our_time  = median( map { $_->[0] } @rounds );
    my $peer_time = median( map { $_->[1] } @rounds );
    printf "%-58s %7.3f s %7.3f s %6.2f\n", $work, $our_time, $peer_time, $our_time / $peer_time;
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
