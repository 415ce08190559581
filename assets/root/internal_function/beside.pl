# The path of one of the hidden files that exist beside the object during a save. Heirloom uses the same names.
my ( $folder, $name ) = $transient{file} =~ m{\A(.*)/(.*)\z}s;
my $is_text = utf8::decode($name);
$name = substr $name, 0, 48;
utf8::encode($name) if $is_text;
return "$folder/.$name.heirloom-$_[0]";
