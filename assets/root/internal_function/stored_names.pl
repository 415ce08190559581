# The names that an indirect file must hold, in their order: those that its parents would not give back, and the own
# and divergent ones, unless they have only ever come from a parent.
my ($supplied) = @_;
my $on_disk = meta::source::parse( own_file::saved()->{text} );
my ( $is_own, $is_divergent ) = ( selector( '-u' => 1 ), selector( '-d' => 1 ) );
my @names = grep {
    my $is_passing = @{ $on_disk->{loads} } && !exists $on_disk->{values}{$_};
    !exists $supplied->{$_} || $supplied->{$_} ne retrieve_trimmed($_) || !$is_passing && ( $is_own->($_) || $is_divergent->($_) )
} select_keys( '-V' => 1 );
my %run = map { $_ => ( /\Ameta::/ ? 0 : 2 ) + ( $is_own->($_) ? 1 : 0 ) } @names;
@names = sort { $run{$a} <=> $run{$b} || $a cmp $b } @names;
return @names;
