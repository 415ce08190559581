# Perl that runs before everything else. The head of the file defines this namespace; here are its options.
meta::configure 'meta', inherit => 1, trim => 1, extension => '.pl';
