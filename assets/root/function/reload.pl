# usage: reload
# Puts every attribute to use again, as loading does.
around_hook( 'reload', sub { execute($_) for meta::source::load_order( keys %data ) } );
return;
