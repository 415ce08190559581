# Runs the command in @ARGV, saves if anything changed, and exits 1 if anything failed.
binmode $_ for *STDIN, *STDOUT, *STDERR;
local $| = 1;
$transient{file}    = meta::source::real_path($0);
$transient{started} = 1;
execute($_) for grep { $transient{broken}{$_} =~ /\ACan't locate / } sort keys %{ $transient{broken} || {} };

# Another root's head keeps no such table, and then any attribute may have been broken already.
$transient{broken_at_start} = { map { $_ => $data{$_} } keys %{ $transient{broken} } } if $transient{broken};
note_saved( meta::source::running_text() );

# Or Perl would add this handle's line number to every error.
close DATA;

# A copy that is only being loaded has nothing to save.
loaded_code::remember() if !$ENV{OBJECT_CHECK} || $ENV{OBJECT_PROOF};
my $as_loaded = \&loaded_code::run;

# Code runs as soon as it is changed, and may exit there and then.
my $process = $$;
$transient{on_exit} = sub {
    my $report = sub { hook('before-save'); die "not saved: $_ is in the clear\n" for unwrapped_names(); die not_saved('the command exited before the save') };
    return $$ == $process && $as_loaded->( sub { has_changed_code() && !attempt($report) } );
};
END { $? ||= 1 if $transient{on_exit} && do { local $? = $?; delete( $transient{on_exit} )->() } }

my @command = @ARGV ? splice @ARGV : shell::tokenize( $data{'data::default-action'} // 'usage' );
{
    local $SIG{INT} = sub { die "interrupted\n" };
    attempt(
        sub {
            around_hook( 'main-function', @command, sub { show_result( dispatch(@command) ) } );
        }
    );
}
delete $transient{on_exit};
$as_loaded->( sub { attempt( \&save_if_changed ) } );

# A copy that is being checked lists what failed to load, for the process that checks it.
print "$_\n" for $ENV{OBJECT_CHECK} ? sort keys %{ $transient{broken} || {} } : ();
exit( $transient{errors} || $transient{save_failed} ? 1 : 0 );
