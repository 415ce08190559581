# What the object remembers of its parents.
meta::configure 'cache', inherit => 0, trim => 1, plain => 1;
meta::define_form 'cache', sub { };
