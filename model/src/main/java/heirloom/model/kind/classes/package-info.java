/** Perl classes for the engine, and the operations on them. Internal. */
@NullMarked
package heirloom.model.kind.classes;

import org.jspecify.annotations.NullMarked;
