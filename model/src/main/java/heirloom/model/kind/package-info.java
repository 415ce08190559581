/** Puts the engine and the kinds together. Internal. */
@NullMarked
package heirloom.model.kind;

import org.jspecify.annotations.NullMarked;
