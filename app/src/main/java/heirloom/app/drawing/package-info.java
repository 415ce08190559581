/** Laying a graph out, and writing it as SVG, DOT or JSON. No JavaFX. */
@NullMarked
package heirloom.app.drawing;

import org.jspecify.annotations.NullMarked;
