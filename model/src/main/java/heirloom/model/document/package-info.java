/** A file's versions, with undo, and the differences between two versions. Internal. */
@NullMarked
package heirloom.model.document;

import org.jspecify.annotations.NullMarked;
