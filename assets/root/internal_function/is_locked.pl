return !( ( ( stat $transient{file} )[2] // oct 200 ) & oct 222 );
