/** Merging objects under git: the setup, the merge driver, and finishing a merge that stopped. Internal. */
@NullMarked
package heirloom.model.merging;

import org.jspecify.annotations.NullMarked;
