/** A file's earlier versions, and putting one back. Internal. */
@NullMarked
package heirloom.model.history;

import org.jspecify.annotations.NullMarked;
