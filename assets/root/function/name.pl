# usage: name
# Prints the name of the object's file.
return $0 =~ s{.*/}{}sr;
