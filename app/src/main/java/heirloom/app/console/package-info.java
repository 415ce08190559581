/** Terminals on running objects. */
@NullMarked
package heirloom.app.console;

import org.jspecify.annotations.NullMarked;
