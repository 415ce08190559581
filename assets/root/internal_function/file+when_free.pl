# Returns what a sub returns. Windows denies a file that another program is using, so there it has two seconds to succeed.
my ($work) = @_;
for ( 1 .. ( meta::source::is_windows() ? 100 : 0 ) ) {
    require Errno;
    require Time::HiRes;
    my $result = $work->();
    return $result if $result || $! != Errno::EACCES();
    Time::HiRes::sleep(0.02);
}
return scalar $work->();
