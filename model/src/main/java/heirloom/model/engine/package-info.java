/** The session, its snapshots, and the operations that change it. It knows no kind. Internal. */
@NullMarked
package heirloom.model.engine;

import org.jspecify.annotations.NullMarked;
