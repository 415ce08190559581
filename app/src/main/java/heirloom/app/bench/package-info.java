/** The pane of live objects. */
@NullMarked
package heirloom.app.bench;

import org.jspecify.annotations.NullMarked;
