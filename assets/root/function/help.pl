# usage: help [COMMAND]
# The same as usage.
return usage(@_);
