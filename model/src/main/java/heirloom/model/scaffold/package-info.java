/** Writes new Perl classes, and overrides in existing ones. No I/O. Internal. */
@NullMarked
package heirloom.model.scaffold;

import org.jspecify.annotations.NullMarked;
