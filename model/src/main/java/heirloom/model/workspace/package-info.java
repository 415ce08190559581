/** Objects in files: loading, finding parents, saving, undo and search. Internal, except for {@link heirloom.model.workspace.ObjectStore}. */
@NullMarked
package heirloom.model.workspace;

import org.jspecify.annotations.NullMarked;
