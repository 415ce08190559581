/** Perl classes across files: parents, lookup order, problems and source edits. No I/O. Internal. */
@NullMarked
package heirloom.model.classes;

import org.jspecify.annotations.NullMarked;
