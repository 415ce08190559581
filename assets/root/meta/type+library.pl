# Perl that runs as the object loads, after its functions are defined.
meta::configure 'library', inherit => 1, trim => 1, extension => '.pl';
meta::define_form 'library', sub { meta::eval_in( $_[1], "library::$_[0]" ) };
