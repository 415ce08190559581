# Runs a line for the system's shell with a path added, which a Unix shell gets as a parameter and does not interpret.
my ( $line, $path ) = @_;
return system 'sh', '-c', qq{$line "\$@"}, 'sh', $path if !meta::source::is_windows();
return system qq{$line "$path"};
