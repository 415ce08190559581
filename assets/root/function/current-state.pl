# usage: current-state
# Prints the statements that save-state would keep.
return serialize('-pS');
