package Shelf;

use strict;
use warnings;

sub new {
    my ( $class, @books ) = @_;
    return bless { books => \@books }, $class;
}

sub add {
    my ( $self, @books ) = @_;
    push @{ $self->{books} }, @books;
    return $self;
}

sub take {
    my ($self) = @_;
    return pop @{ $self->{books} };
}

sub labels {
    my ($self) = @_;
    return map { $_->label } @{ $self->{books} };
}

1;

__END__

=head1 NAME

Shelf - containment: a shelf has books, and is not one

=head1 SYNOPSIS

    $shelf1->add($book1)->labels;

=cut
