# usage: name
# Prints the name of the object's file.
return meta::source::base_of($0);
