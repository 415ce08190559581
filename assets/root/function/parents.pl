# usage: parents
# Lists the parents. Every ancestor is one.
return join "\n", parent_names();
