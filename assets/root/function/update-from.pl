# usage: update-from [OPTIONS] PARENT...
# Takes what these objects and their ancestors offer, and makes them parents. Own and divergent attributes stay.
#   -D overwrite them instead   -s keep the state from before, as before-update
#   -P record no parent         -V or -f do not check that the result loads
#   --known stop, as update does, if one of these is not the object that it was at the last update
my ( $option, @targets ) = separate_options(@_);
my $has = sub { scalar grep { $option->{$_} } @_ };
die "usage: update-from [OPTIONS] PARENT...\n" if !@targets && is_command('update-from');

# A file that is a parent already keeps the name that it has.
my %name_of = reverse %{ meta::source::locate( [ parent_names() ], \%data, $transient{file}, {} ) };
my %file;
for my $target (@targets) {
    my $found = exists $data{"parent::$target"} ? undef : find_object($target) // die "cannot find $target\n";
    $file{ $found ? $name_of{$found} // reference_to( $found, $transient{file} ) : $target } = $found;
}

my $update = sub {
    my @offers = gather_offers(%file);
    my @named  = $has->('--known') ? () : grep { exists $file{ $_->[0] } } @offers;
    refuse_strangers( { map { $_->[1]{file} => 1 } @named }, @offers );
    my $change = plan_update( $has->(qw(-D --clobber-divergent)), @offers );
    my $is_anonymous = $has->(qw(-P --no-parent --no-parents));
    delete @$change{ grep { /\Aparent::/ } keys %$change } if $is_anonymous;
    save_state('before-update')                            if $has->(qw(-s --save));
    hook( 'before-update-from', $_->[0] ) for @offers;
    my %before = %data;
    change_family( $has->(qw(-V -f --no-verify --force)), $change, sub { record_parent(@$_) for $is_anonymous ? () : @offers } );
    report_update( \%before );
    hook( 'after-update-from', $_->[0] ) for @offers;
    hook( 'update-from-succeeded', $option, @targets );
};
around_hook( 'update-from-invocation', $option, @targets, $update );
return;
