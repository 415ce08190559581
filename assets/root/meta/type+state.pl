# A saved copy of the other attributes. See save-state and load-state.
meta::configure 'state', inherit => 0, trim => 1, plain => 1, extension => '.pl';
meta::define_form 'state', sub { };
