# The file that the user means: a path from the current folder, or else a name that could be a parent's.
my ($name) = @_;
return meta::source::real_path($name) if -f $name;
return meta::source::locate( [$name], {}, $transient{file}, {} )->{$name};
