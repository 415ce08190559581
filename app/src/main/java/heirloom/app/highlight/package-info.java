/** Syntax colouring, with no JavaFX. */
@NullMarked
package heirloom.app.highlight;

import org.jspecify.annotations.NullMarked;
