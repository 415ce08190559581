/** Reads what one Perl source file says of its packages, without running it. No I/O. Internal. */
@NullMarked
package heirloom.model.modules;

import org.jspecify.annotations.NullMarked;
