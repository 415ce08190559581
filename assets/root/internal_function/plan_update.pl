# Works out what some offers change, as a table for apply_values. A value that no parent supplied stays, and the user is
# told, unless the first argument asks to overwrite it.
my ( $overwrite, @offers ) = @_;
my %is_updated = map { $_->[0] => 1 } @offers;
my %rows_of    = map { $_ => { parent_attributes("parent::$_") } } parent_names();
my ( %suppliers, %listers );
for my $offer (@offers) { push @{ $suppliers{$_} }, $offer for keys %{ $offer->[1]{values} } }
for my $parent ( sort keys %rows_of ) { push @{ $listers{$_} }, $parent for keys %{ $rows_of{$parent} } }

my %change;
my %concerned = ( %suppliers, map { %{ $rows_of{$_} || {} } } keys %is_updated );
for my $name ( sort keys %concerned ) {
    my $own     = $data{$name};
    my $hash    = defined $own ? fast_hash($own) : '';
    my %gave_it = map { $_ => 1 } grep { $rows_of{$_}{$name} eq $hash } @{ $listers{$name} || [] };
    my @new     = grep { !$rows_of{ $_->[0] }{$name} } @{ $suppliers{$name} || [] };
    my @same    = grep { $gave_it{ $_->[0] } } @{ $suppliers{$name} || [] };
    my $winner  = ( @{ $suppliers{$name} || [] }, @same, @new )[-1];
    my $theirs  = $winner && $winner->[1]{values}{$name};

    if ( $name =~ /\Aparent::/ ) {

        # A manifest is rewritten from its own parent, and goes only by rmparent.
        $change{$name} = $theirs if $winner && !defined $own;
    }
    elsif ( !defined $own || $winner && $theirs eq $own ) {
        $change{$name} = $theirs if $winner && !defined $own;
    }
    elsif ( !@new && grep { !$is_updated{$_} } keys %gave_it ) {
        next;
    }
    elsif ( %gave_it || $overwrite ) {
        terminal::info("$name now comes from $winner->[0]") if @new && %gave_it;
        $change{$name} = $theirs;
    }
    elsif ( $winner ? fast_hash($theirs) ne ( $rows_of{ $winner->[0] }{$name} // '' ) : 1 ) {
        terminal::warning( "keeping this object's own $name, which "
              . ( $winner ? "differs from that of $winner->[0]; 'update -D' overwrites it" : 'its parent has dropped' ) );
    }
}
return \%change;
