# Lets a save run on the subs that the object was loaded with, so that no change is judged by itself.
{

    package loaded_code;

    # Runs a sub with others in place of the named ones, and gives it those. What the sub defines meanwhile stays.
    my $swap = sub {
        my ( $table, $work ) = @_;
        my %displaced = map { $_ => \&$_ } grep { \&$_ != $table->{$_} } keys %$table;
        *$_ = $table->{$_} for keys %displaced;
        my @results;
        my $is_done = eval { @results = $work->( \%displaced ); 1 };
        *$_ = $displaced{$_} for grep { \&$_ == $table->{$_} } keys %displaced;
        die $@ if !$is_done;
        return wantarray ? @results : $results[-1];
    };

    # Notes the subs of the object's own packages. Those of Perl's modules start with a capital.
    sub remember {
        my ( @packages, %sub ) = ('main::');
        while ( my $package = shift @packages ) {
            for my $name ( keys %$package ) {
                if    ( $name =~ /\A[a-z]\w*::\z/ )                        { push @packages, "$package$name" if $name ne 'main::' }
                elsif ( $name =~ /\A\w+\z/ && defined &{"$package$name"} ) { $sub{"$package$name"} = \&{"$package$name"} }
            }
        }
        $transient{loaded_subs} = \%sub;
        return;
    }

    sub run {
        my ($work) = @_;
        return $swap->(
            $transient{loaded_subs} || {},
            sub {
                local $transient{changed_subs} = { %{ $transient{changed_subs} || {} }, %{ $_[0] } };
                $work->();
            }
        );
    }

    # Within "run", goes back to the changed subs for a while.
    sub aside {
        my ($work) = @_;
        my $changed = $transient{changed_subs} || {};
        local $transient{changed_subs} = {};
        return $swap->( $changed, sub { $work->() } );
    }
}
