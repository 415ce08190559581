# The text at the head of the file. It has run by the time that it loads as an attribute.
meta::configure 'bootstrap', inherit => 1, trim => 1, extension => '.pl';
meta::define_form 'bootstrap', sub { };
