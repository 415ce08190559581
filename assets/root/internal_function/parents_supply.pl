# What this object's parents would give it if it were saved indirectly at this path.
return meta::source::supplied( { loads => [ parent_names() ], values => \%data }, $_[0] // $transient{file} );
