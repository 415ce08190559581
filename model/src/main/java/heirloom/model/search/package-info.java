/** Finding names and text in a snapshot. Internal. */
@NullMarked
package heirloom.model.search;

import org.jspecify.annotations.NullMarked;
