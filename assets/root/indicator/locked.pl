is_locked() ? terminal::paint( 'red', ' locked' ) : '';
