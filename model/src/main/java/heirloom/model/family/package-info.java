/** Inheritance between objects: plans for child, link, update and unlink, and the graph. No I/O. Internal. */
@NullMarked
package heirloom.model.family;

import org.jspecify.annotations.NullMarked;
