/** The commands. They start no JavaFX. */
@NullMarked
package heirloom.app.cli;

import org.jspecify.annotations.NullMarked;
