<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-perl-object">
    <comment>Self-modifying Perl object</comment>
    <sub-class-of type="application/x-perl"/>
    <icon name="heirloom"/>
    <glob pattern="*.pobj"/>
    <!-- Above Perl's own rule. Objects from before 2011 lack the magic line, but all define this sub early on. -->
    <magic priority="90">
      <match type="string" offset="0" value="#!">
        <match type="string" offset="2:200" value="\n# 99aeabc9ec7fe80b1b39f5e53dc7e49e"/>
        <match type="string" offset="2:2000" value="\nsub meta::define_form"/>
      </match>
      <match type="string" offset="0" value="my %data;">
        <match type="string" offset="9:200" value="\nsub meta::define_form"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
