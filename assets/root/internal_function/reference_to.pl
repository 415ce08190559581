# How the object in one file should name the parent in another: by its bare name if PATH finds that very file, or else by
# the path from its own folder.
my ( $parent, $child ) = @_;
require File::Spec;
my $bare = $parent =~ s{.*/}{}sr;
my ($on_path) = grep { -f && -x } map { "$_/$bare" } File::Spec->path;
return $bare if $on_path && meta::source::real_path($on_path) eq $parent;
my $relative = File::Spec->abs2rel( $parent, meta::source::folder_of($child) );
return $relative =~ m{\A[.][.]/} ? $relative : "./$relative";
