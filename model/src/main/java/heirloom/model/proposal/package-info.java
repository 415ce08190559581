/** What an operation would do to some files, as data. Internal. */
@NullMarked
package heirloom.model.proposal;

import org.jspecify.annotations.NullMarked;
