# A manifest: the name and hash of each attribute that a parent supplied.
meta::configure 'parent', inherit => 1, trim => 1;
meta::define_form 'parent', sub { };
