# A module that "require" finds, named as its file is: inc::My/Module.pm. It is read from memory.
meta::configure 'inc', inherit => 1, trim => 1, extension => '.pl';
meta::define_form 'inc', sub { };

$transient{module_finder} ||= unshift @INC, sub {
    my $source = $data{"inc::$_[1]"} // return;
    return \qq{#line 1 "inc::$_[1]"\n$source\n};
};
