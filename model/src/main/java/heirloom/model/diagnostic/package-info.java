/** A problem with a code and a column, and what the checks of both kinds share. No I/O. Internal. */
@NullMarked
package heirloom.model.diagnostic;

import org.jspecify.annotations.NullMarked;
