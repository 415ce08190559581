# Says what an update has changed, given the attributes from before it.
my ($before) = @_;
my @manifests = grep { /\Aparent::/ } sort keys %data;
my %old       = map { $_ => fast_hash( $before->{$_} ) } keys %$before;
my %new       = map { $_ => fast_hash( $data{$_} ) } keys %data;

# An indirect object had loaded the new values already, so there the manifests tell what it had last time.
my $file = meta::source::parse( ( $transient{disk} || {} )->{text} // '' );
if ( @{ $file->{loads} } ) {
    my %was = do { local @data{@manifests} = @$before{@manifests}; parent_attributes(@manifests) };
    my %is  = parent_attributes(@manifests);
    for my $name ( grep { !/\Aparent::/ && !exists $file->{values}{$_} && ( $old{$_} // '' ) eq ( $new{$_} // '' ) } keys %was, keys %is ) {
        ( $old{$name}, $new{$name} ) = ( $was{$name}, $is{$name} );
    }
}

my @changed = grep { ( $old{$_} // '' ) ne ( $new{$_} // '' ) } sort keys %{ +{ %old, %new } };
my @told    = grep { !/\Acache::/ && !( /\Aparent::/ && $old{$_} ) } @changed;
terminal::info( map { ( !$old{$_} ? 'added' : !$new{$_} ? 'removed' : 'changed' ) . " $_" } @told );
terminal::info('only the record of the parents changed') if @changed && !@told;
return;
