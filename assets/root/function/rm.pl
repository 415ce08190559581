# usage: rm NAME...
# Removes attributes.
my @absent = grep { !exists $data{$_} } @_;
die "there is no attribute @absent\n" if @absent && is_command('rm');
my $remove = sub {
    my @values = @data{@_};
    apply_values( { map { $_ => undef } @_ } );
    return @values;
};
return quietly( 'rm', around_hook( 'rm', @_, $remove ) );
