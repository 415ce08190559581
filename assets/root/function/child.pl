# usage: child [--indirect] FILE
# Makes a new object that inherits from this one. With --indirect it stores only its own attributes, and loads the rest
# from its parents at each run.
my ( $option, $path, @more ) = separate_options(@_);
die "usage: child [--indirect] FILE\n" if !defined $path || @more;
identity();
save_if_changed();
die "this object must be saved before it can have a child\n" if has_changed();
my %offer = (
    values   => { map { $_ => retrieve_trimmed($_) } select_keys( '-i' => 1, '-u' => 1 ) },
    identity => identity(),
    istate   => state('-iGP'),
);
my $adopt = sub {
    my ($child) = @_;
    my $name = reference_to( $transient{file}, $child );
    die "this object already has a parent called $name; put the child in another folder\n" if exists $data{"parent::$name"};
    delete $data{'data::save-indirect'};
    associate( 'data::save-indirect', 1 ) if $option->{'--indirect'};
    record_parent( $name, \%offer );
};
around_hook( 'child', $path, sub { write_relative( $path, $adopt ) } );
terminal::info("$path is a new child");
return;
