# The rows of some manifests, as name => hash. The oldest rows have no hash, and give 1.
return map { /\A(.*?) +([\w+\/]{32,43})\z/ ? ( $1, $2 ) : ( scalar strip($_), 1 ) }
  grep { /\S/ } map { split /\n/, $data{$_} // '' } @_;
