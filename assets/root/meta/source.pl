# Reads objects' files without running them. The head of the file holds a copy, to load parents with.
{
    package meta::source;

    sub slurp {
        my ($path) = @_;
        open my $in, '<:raw', $path or die "cannot read $path: $!\n";
        my $text = do { local $/ = undef; <$in> };
        close $in;
        return $text // '';
    }

    # The text that Perl compiled, even if the file has been replaced since.
    sub running_text {
        my $handle = \*main::DATA;
        seek $handle, 0, 0 or return '';
        binmode $handle;
        local $/ = undef;
        return <$handle> // '';
    }

    sub is_windows { return $^O eq 'MSWin32' }

    # Paths are kept with forward slashes, which Windows takes too.
    sub slashed { return is_windows() ? $_[0] =~ tr{\\}{/}r : $_[0] }

    sub is_absolute { return scalar( is_windows() ? $_[0] =~ m{\A(?:[A-Za-z]:)?[/\\]} : $_[0] =~ m{\A/} ) }

    sub base_of { return slashed( $_[0] ) =~ s{.*/}{}sr }

    sub folder_of {
        my ($folder) = slashed( $_[0] ) =~ m{\A(.*)/}s or return '.';
        return $folder eq '' || is_windows() && $folder =~ /\A[A-Za-z]:\z/ ? "$folder/" : $folder;
    }

    # On Windows, Cwd dies of a file that does not exist yet.
    sub real_path {
        my ($path) = @_;
        require Cwd;
        return Cwd::abs_path($path) // $path   if !is_windows();
        return slashed( Cwd::abs_path($path) ) if -e $path;
        return slashed($path)                  if !-d folder_of($path);
        return real_path( folder_of($path) ) =~ s{/?\z}{/}r . base_of($path);
    }

    sub search_path {
        my $path = $ENV{PATH} // '';
        return grep { length } is_windows() ? split( /;/, $path =~ tr/"//dr ) : split /:/, $path;
    }

    sub load_order {
        my @names = sort @_;
        return ( grep { /\Ameta::/ } @names ), grep { !/\Ameta::/ } @names;
    }

    # Reads a quoted string at the text's position.
    sub quoted {
        my ($text) = @_;
        $$text =~ /\G\s*(['"])/gc or return;
        my ( $quote, $start ) = ( $1, pos $$text );
        1 while $quote eq '"' ? $$text =~ /\G(?:[^"\\]+|\\.)/gcs : $$text =~ /\G(?:[^'\\]+|\\.)/gcs;
        my $inner = substr $$text, $start, pos($$text) - $start;
        $$text =~ /\G./gcs or return;
        return $quote eq '"' ? scalar eval qq{"$inner"} : $inner =~ s/\\([\\'])/$1/gr;
    }

    # Reads one attribute's statement at the text's position, and returns its name and value.
    sub statement {
        my ($text) = @_;
        $$text =~ /\Gmeta::(\w+)\s*[(]/gc or return;
        my $namespace = $1;
        my $key       = quoted($text) // return;
        $$text =~ /\G\s*,\s*/gc or return;
        my $is_heredoc = $$text =~ /\G<{2}/gc;
        my $value      = quoted($text) // return;
        $$text =~ /\G\s*(?:,\s*'\w+'\s*)?[)]\s*;/gc or return;
        if ($is_heredoc) {
            $$text =~ /\G.*(?=\n)/gc or return;
            my ( $start, $delimiter ) = ( pos $$text, $value );
            my $end = index $$text, "\n$delimiter\n", $start;
            return if $end < 0;
            $value = substr $$text, $start + 1, $end - $start;
            pos($$text) = $end + 1 + length $delimiter;
        }
        return "${namespace}::$key", $value =~ s/\n\z//r;
    }

    # Reads a whole file, or bare statements. Gives the stored values, the parents that it loads, its free data, and
    # whether all of it was understood.
    sub parse {
        my ($raw)  = @_;
        my $text   = $raw =~ s/\r\n/\n/gr;
        my %object = ( values => {}, loads => [], free => '', whole => 0 );
        $text =~ /^(?=[ \t]*meta::\w+\s*[(]\s*['"]|eval[ ]`)/gcm or return \%object;
        my $has_head = pos $text;
        while (1) {
            1 while $text =~ /\G(?:\s+|\#.*|^=\w(?s:.*?)^=cut.*|internal::main[(][)];)/gcm;
            if ( $text =~ /\Geval[ ]`(?:perl[ ])?([^`\n]*)[ ]serialize[ ]-p`;.*/gc ) {
                push @{ $object{loads} }, $1 =~ s/\\x(\w\w)/chr hex $1/ger;
            }
            elsif ( $text =~ /\G__(?:DATA|END)__.*\n?/gc ) {
                my $lines = substr( $text, 0, pos $text ) =~ tr/\n//;
                return { %object, whole => 1, free => ( split /\n/, $raw, $lines + 1 )[$lines] =~ s/\A__END__\z//r };
            }
            else {
                my $finished = pos($text) == length $text;
                my ( $name, $value ) = statement( \$text ) or return { %object, whole => $finished && !$has_head };
                $object{values}{$name} = $value;
            }
        }
        return;
    }

    sub read_once {
        my ( $path, $seen ) = @_;
        return $seen->{parsed}{$path} ||= parse( slurp($path) );
    }

    # The rows of a cache:: value. Only the last word of a row is its value, as keys may be paths.
    sub pairs { return ( $_[0] // '' ) =~ /^(.*) (\S*)$/mg }

    # Finds parents: as a path from the child's folder, beside the child, on PATH, and then from the folders of the
    # other parents. Where there is a choice, the file with the recorded identity wins. Returns paths by name.
    sub locate {
        my ( $names, $values, $child, $seen ) = @_;
        my %identity = pairs( $values->{'cache::parent-identification'} );
        my @folders  = folder_of($child);
        my @search   = search_path();
        my ( %found, %is_sure );
        while ( defined( my $folder = shift @folders ) ) {
            for my $name ( grep { !$is_sure{$_} } @$names ) {
                my $base  = base_of($name);
                my @files = grep { $_ ne $child && %{ read_once( $_, $seen )->{values} } }
                  map  { real_path($_) }
                  grep { -f && -r && -T } is_absolute($name) ? $name : "$folder/$name", map { "$_/$base" } $folder, @search;
                my ($match) = grep {
                    my $actual = read_once( $_, $seen )->{values}{'data::permanent-identity'};
                    !$identity{$name} || ( $actual // '' ) eq $identity{$name}
                } @files;
                next if !@files || $found{$name} && !$match;
                ( $found{$name}, $is_sure{$name} ) = ( $match // $files[0], $match );
                push @folders, folder_of( $found{$name} );
            }
        }
        return \%found;
    }

    # What an indirect object's parents give it, later ones over earlier ones. Each file is read once.
    sub supplied {
        my ( $object, $path, $seen ) = @_;
        $seen ||= {};
        local $seen->{open}{$path} = 1;
        my $found = locate( $object->{loads}, $object->{values}, $path, $seen );
        my %values;
        for my $name ( @{ $object->{loads} } ) {
            my $file = $found->{$name} or die "$path: its parent $name is missing; put it beside this file, or on PATH\n";
            die "$path: its parent $name is also its descendant\n" if $seen->{open}{$file};
            my $parent = read_once( $file, $seen );
            die "$path: its parent $file is damaged, or holds code between its attributes\n" if !$parent->{whole};
            my $all = $seen->{all}{$file} ||= { %{ supplied( $parent, $file, $seen ) }, %{ $parent->{values} } };
            @values{ keys %$all } = values %$all;
        }
        return \%values;
    }
}
