Summary: Workbench for Perl objects and what they inherit
Name: APPLICATION_PACKAGE
Version: @VERSION@
Release: @RELEASE@
License: MIT
Autoprov: 0
Autoreq: 0
Requires: gtk3, libXtst, libstdc++, zlib, dejavu-sans-fonts, dejavu-sans-mono-fonts, shared-mime-info, desktop-file-utils, glib2
Recommends: perl

# The runtime is packaged as jlink made it.
%define __os_install_post %{nil}
%define _build_id_links none
%define debug_package %{nil}

%description
Heirloom opens self-modifying Perl objects without running them. It shows
their attributes as a tree and their family as a graph, edits them, and saves
files that Perl still runs.

%install
install -d -m 755 %{buildroot}APPLICATION_DIRECTORY
cp -r %{_sourcedir}APPLICATION_DIRECTORY/* %{buildroot}APPLICATION_DIRECTORY

%files
APPLICATION_DIRECTORY

%posttrans
APPLICATION_DIRECTORY/bin/integrate install --system

%preun
APPLICATION_DIRECTORY/bin/integrate remove --system
