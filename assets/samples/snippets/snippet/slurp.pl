open my $in, '<', $path or die "$path: $!\n";
my $text = do { local $/ = undef; <$in> };
close $in;
