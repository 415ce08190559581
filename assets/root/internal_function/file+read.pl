# A file's bytes, or nothing if it cannot be read.
return eval { meta::source::slurp( $_[0] ) } // '';
