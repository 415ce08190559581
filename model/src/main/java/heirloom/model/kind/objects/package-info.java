/** Self-modifying objects for the engine, and the operations on them. Internal. */
@NullMarked
package heirloom.model.kind.objects;

import org.jspecify.annotations.NullMarked;
