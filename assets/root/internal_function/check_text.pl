# Dies unless Perl loads this text with the present state and with no attribute newly broken. If running code has
# changed, the copy must also prove that it can save itself. Needs the lock.
my ($text) = @_;
my $copy = beside('new');
unlink $copy;
file::write( $copy, $text, noclobber => 1, mode => oct 600 );
local $ENV{OBJECT_CHECK} = 1;

my ( $status, $output ) = run_object( $copy, 'state' );
my ( $state,  @broken ) = split /\n/, $output;
die "the new version does not run\n"                      if $status != 0;
die "the new version does not load with the same state\n" if ( $state // '' ) ne state();
my $known = $transient{broken_at_start};
@broken = grep { !exists $known->{$_} || ( $known->{$_} // '' ) ne ( $data{$_} // '' ) } @broken;
die "@broken does not compile\n" if @broken;

my $before = $transient{disk}{values};
return if !grep { exists $before->{$_} && /\A(?:meta|bootstrap|library|(?:internal_)?function)::/ } keys %{ differences( $before, \%data ) };
my $proof = random_hash();
($status) = run_object( $copy, 'perl', "\$global_data = '$proof'; ()" );

# Windows keeps the copy from deleting its own lock's file.
unlink do { local $transient{file} = $copy; beside('lock') } if meta::source::is_windows();
die "the new version could not save itself\n" if $status != 0 || meta::source::parse( meta::source::slurp($copy) )->{free} ne $proof;
return;
