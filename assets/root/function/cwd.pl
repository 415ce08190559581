# usage: cwd
# Prints the current folder.
return getcwd();
