# The colour of terminal::NAME messages: a name such as "yellow", or an ANSI code.
meta::configure 'message_color', inherit => 1, trim => 1;
meta::define_form 'message_color', sub { terminal::color(@_) };
