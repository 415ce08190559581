# usage: u [COUNT]
# Goes up: forgets the last pattern of ad and cd, or the last few.
rd() for 1 .. $_[0] // 1;
return;
