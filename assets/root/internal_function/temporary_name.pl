# An unused path, in a folder that only this user can read. The folder goes at exit if it is empty.
require File::Temp;
$transient{scratch} //= File::Temp::tempdir( 'object-XXXXXXXX', TMPDIR => 1 );
END { rmdir $transient{scratch} if $transient{scratch} }
return "$transient{scratch}/" . ++$transient{scratch_count};
