# perl::EXPRESSION is the expression's value.
my ($expression) = $_[0] =~ /\Aperl::(.+)/s or return;
scalar perl($expression);
