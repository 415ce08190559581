# File names for the bench. Heirloom sends and takes them as text; Perl's file operations take bytes, which on Windows
# are in the ANSI code page.
package Heirloom::Bench::Paths;    ## no critic (RequireFilenameMatchesPackage)

use strict;
use warnings;
use Cwd        ();
use Encode     ();
use File::Spec ();

my $is_windows = $^O eq 'MSWin32';
my $encoding;

# Takes the encoding in which Java names files.
sub use_encoding {
    my ($name) = @_;
    require Win32 if $is_windows;
    $encoding = Encode::find_encoding( $is_windows ? 'cp' . Win32::GetACP() : $name ) // Encode::find_encoding('UTF-8');
    return;
}

# Windows has a short name in ASCII for what the code page cannot spell.
sub native {
    my ($text) = @_;
    if ( $is_windows && $encoding->decode( $encoding->encode("$text") ) ne $text ) {
        utf8::upgrade($text);
        $text = Win32::GetANSIPathName($text) // $text;
        return $text =~ tr{\\}{/}r if !utf8::is_utf8($text);
    }
    return $encoding->encode($text);
}

sub text {
    my ($path) = @_;
    $path = File::Spec->rel2abs($path) if !File::Spec->file_name_is_absolute($path);
    $path = Win32::GetLongPathName($path) // $path if $is_windows && $path =~ /~\d/;
    return utf8::is_utf8($path) ? $path : $encoding->decode($path);
}

sub folded {
    my ($path) = @_;
    my $text = text($path);
    return $is_windows ? lc $text =~ tr{\\}{/}r : $text;
}

# Returns what all the names of one file have in common.
sub real {
    my ($path) = @_;
    local ( $@, $SIG{__DIE__} ) = ( q(), 'DEFAULT' );
    return folded( eval { Cwd::abs_path($path) } // $path );
}

sub is_same {
    my ( $one, $other ) = @_;
    return real($one) eq real($other);
}

# A link in the folder counts too, wherever it leads.
sub is_within {
    my ( $file, $folder ) = @_;
    return scalar grep { index( $_->($file), $_->($folder) =~ s{/?\z}{/}r ) == 0 } \&folded, \&real;
}
