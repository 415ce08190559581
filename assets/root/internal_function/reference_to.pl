# How the object in one file should name the parent in another: by its bare name if PATH finds that very file, or else by
# the path from its own folder.
my ( $parent, $child ) = @_;
require File::Spec;
my $bare = meta::source::base_of($parent);
my ($on_path) = grep { -f && ( meta::source::is_windows() || -x ) } map { "$_/$bare" } meta::source::search_path();
return $bare if $on_path && meta::source::real_path($on_path) eq $parent;

# No relative path leads to another drive.
my $path = meta::source::slashed( File::Spec->abs2rel( $parent, meta::source::folder_of($child) ) );
return $path =~ m{\A[.][.]/} || meta::source::is_absolute($path) ? $path : "./$path";
