# Takes in what someone else has saved since this run last read or wrote the file, attribute by attribute. Where both
# changed one, lines that both added are joined; otherwise this run's value stays, and their file is kept as a copy.
my $disk = own_file::saved();
my $text = meta::source::slurp( $transient{file} );
return if $text eq $disk->{text};

my ( $was, $now ) = map { meta::source::parse($_) } $disk->{text}, $text;
die "the file was changed into something that cannot be merged with this run's changes\n" if !$was->{whole} || !$now->{whole};
my ( $old, $new ) = map { +{ %{ meta::source::supplied( $_, $transient{file} ) }, %{ $_->{values} }, '' => $_->{free} } } $was, $now;

# The free data takes part under the empty name.
my %base   = ( %{ $disk->{values} }, '' => $disk->{free} );
my $theirs = differences( $old,   $new );
my $ours   = differences( \%base, { %data, '' => $global_data } );
my ( %taken, @contested );
for my $name ( keys %$theirs ) {
    my ( $start, $mine, $other ) = ( $base{$name} // '', $ours->{$name}, $theirs->{$name} );
    if ( !exists $ours->{$name} ) {
        $taken{$name} = $other;
    }
    elsif ( defined $mine && defined $other ? $mine eq $other : !defined $mine && !defined $other ) {
        next;
    }
    elsif ( $start =~ /(?:\A|\n)\z/ && 2 == grep { defined && index( $_, $start ) == 0 && /\n\z/ } $mine, $other ) {
        $taken{$name} = $other . substr $mine, length $start;
    }
    else {
        push @contested, $name || 'the free data';
    }
}
if (@contested) {
    my $copy = keep_copy( 'theirs', $text );
    terminal::warning("someone else also changed @{[ sort @contested ]}; this run's value wins, and their file is kept as $copy");
}

defined $theirs->{$_} ? ( $base{$_} = $theirs->{$_} ) : delete $base{$_} for keys %$theirs;
my $free = delete $base{''};
$transient{disk} = { text => $text, values => \%base, free => $free };
$global_data = delete $taken{''} // $global_data;
apply_values( \%taken );
return;
