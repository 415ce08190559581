# A note. Notes stay with their object; children get only the commands.
meta::functor::editable 'note', inherit => 0, extension => '.txt', prefix => 'note::';
