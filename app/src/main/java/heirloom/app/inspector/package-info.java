/** The pane that describes the selection. */
@NullMarked
package heirloom.app.inspector;

import org.jspecify.annotations.NullMarked;
