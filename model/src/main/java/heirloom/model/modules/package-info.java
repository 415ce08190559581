/**
 * Reads what one Perl source file says of its packages, without running it. {@code syntax} cuts the file into
 * statements, {@code rules} says what each means, and {@code facts} holds the result. No I/O. Internal.
 */
@NullMarked
package heirloom.model.modules;

import org.jspecify.annotations.NullMarked;
