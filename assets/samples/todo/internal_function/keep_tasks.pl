return associate( 'data::tasks', join '', map { ( $_->[0] ? '[x] ' : '[ ] ' ) . "$_->[1]\n" } @_ );
