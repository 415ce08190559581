# Runs a program, and returns its status.
return system program::quoted(@_);
