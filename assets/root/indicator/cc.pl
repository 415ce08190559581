length $data{'data::current-continuation'} ? terminal::paint( 'cyan', ' cc' ) : '';
