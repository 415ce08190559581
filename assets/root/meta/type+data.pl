# Plain text, kept exactly. NAME prints it, and NAME = VALUE sets it.
meta::functor::editable 'data', inherit => 0, default => 'cat';
