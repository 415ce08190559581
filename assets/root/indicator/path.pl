join '', map { terminal::paint( 'blue', " $_" ) } @{ $transient{path} || [] };
