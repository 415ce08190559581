/** A graph's layout, by ELK, and its SVG, DOT and JSON. Internal. */
@NullMarked
package heirloom.model.drawing;

import org.jspecify.annotations.NullMarked;
