# Dies unless Perl loads this text with the present attributes and with none newly broken. If more than plain data has
# changed, the copy must also prove that it works. Returns the text to save, which is the copy's own if its code writes
# the same attributes in another way. Needs the lock.
my ($text) = @_;
return $text                      if trial::depth() > 1;
return $transient{proven}{result} if $transient{proven} && $transient{proven}{text} eq $text;
my $load = sub {
    trial::put(@_);
    my ( $status, $output ) = trial::run('state');
    my ( $state,  @broken ) = split /\n/, $output;
    die "the new version does not run\n" if $status != 0 || !defined $state;
    my $known = $transient{broken_at_start} // own_file::saved()->{values};
    @broken = grep { !exists $known->{$_} || ( $known->{$_} // '' ) ne ( $data{$_} // '' ) } @broken;
    die "@broken does not compile\n" if @broken;
    return $state;
};
my $is_same_state = $load->($text) eq state();
return $text if $is_same_state && !has_changed_code();

my $result = $text;
if ( !trial::prove() || !$is_same_state ) {
    my $rewritten = trial::rewritten($text);
    die "the new version does not load with the same state\n" if !defined $rewritten && !$is_same_state;
    $load->( $result = $rewritten )                           if defined $rewritten;
}

# An update verifies and then saves. An indirect text may not work the next time, as its parents can change.
$transient{proven} = { text => $text, result => $result } if !strip( $data{'data::save-indirect'} );
return $result;
