# usage: ccc
# Clears the note of cc.
rm('data::current-continuation');
return;
