/** The entry point, which chooses between the command line and the window. */
@NullMarked
package heirloom.app;

import org.jspecify.annotations.NullMarked;
