# usage: identity
# Prints the identity, which stays with the object through every change and rename.
return $data{'data::permanent-identity'} ||= random_hash();
