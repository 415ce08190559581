# A piece of Perl to paste elsewhere. It is stored, and never run. Children inherit the collection.
meta::configure 'snippet', inherit => 1, extension => '.pl';
meta::define_form 'snippet', sub { };
