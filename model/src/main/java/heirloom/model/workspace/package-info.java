/** The user's folders and Perl, and the saving of objects. Internal, except for {@link heirloom.model.workspace.ObjectStore}. */
@NullMarked
package heirloom.model.workspace;

import org.jspecify.annotations.NullMarked;
