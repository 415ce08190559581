# with_cwd(FOLDER, SUB) runs the sub in that folder.
my ( $folder, $work ) = @_;
my $home = getcwd();
chdir $folder or die "cannot enter $folder: $!\n";
my @results;
my $is_done = eval { @results = $work->(); 1 };
chdir $home;
die $@ if !$is_done;
return wantarray ? @results : $results[0];
