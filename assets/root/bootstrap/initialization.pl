#!/usr/bin/perl
# 99aeabc9ec7fe80b1b39f5e53dc7e49e      <- marks a self-modifying Perl object
# state:  __state
# istate: __istate
# id:     __id

# This program keeps its code and its data as attributes, one statement each below this head, and rewrites itself when
# they change. Run it with the argument "usage" for its commands, or open it in Heirloom.
#
# The format is Spencer Tipping's. Attributes written for it expect no strictures, and exactly these variables.

my %data;                      # every attribute, by namespace::name
my %transient;                 # what lasts for one run
my %datatypes;                 # for each namespace, the sub that puts a value to use
my %externalized_functions;    # for each command, its attribute
my %locations;                 # unused here; older attributes read it
my $global_data = do { binmode DATA; local $/ = undef; <DATA> // '' };

sub meta::define_form {
    my ( $namespace, $bind ) = @_;
    *{"meta::${namespace}::implementation"} = $datatypes{$namespace} = $bind;
    *{"meta::$namespace"} = sub {
        my ( $name, $value, %option ) = @_;
        $value =~ s/\n\z//;
        $data{"${namespace}::$name"} = $value if !$option{no_binding};
        return $option{no_delegate} ? () : $bind->( $name, $value );
    };
    return;
}

# Runs code so that errors name its attribute and line, and notes which attributes failed.
sub meta::eval_in {
    my $where  = $_[1];
    my $result = eval sprintf qq{#line %d "%s"\n%s}, $_[0] =~ /\Asub \{\n/ ? 0 : 1, $where =~ tr/"\n/_/r, $_[0];
    delete $transient{broken}{$where};
    return $result if !$@;
    $transient{broken}{$where} = $@;

    # A module may yet come from an inc:: attribute further down, so internal::main tries those again.
    warn $@ if $transient{started} || $@ !~ /\ACan't locate /;
    return $result;
}

meta::define_form 'meta', sub { meta::eval_in( $_[1], "meta::$_[0]" ) };

#include meta/source.pl

# An indirect object names each parent in backticks. The first of those lines loads all the parents, with no shell and
# no other process. Backticks in attributes are compiled later, and keep their usual meaning.
BEGIN {
    *CORE::GLOBAL::readpipe = sub {
        return CORE::readpipe( $_[0] ) if $_[0] !~ / serialize -p\z/;
        return ''                      if $transient{parents_loaded}++;
        my $own      = meta::source::parse( meta::source::running_text() );
        my $supplied = meta::source::supplied( $own, meta::source::real_path(__FILE__) );
        for my $name ( meta::source::load_order( keys %$supplied ) ) {
            my ( $namespace, $key ) = split /::/, $name, 2;
            &{"meta::$namespace"}( $key, "$supplied->{$name}\n" );
        }
        return '';
    };
}
delete $CORE::GLOBAL::{readpipe};
