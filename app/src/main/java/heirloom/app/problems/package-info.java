/** The pane that lists problems. */
@NullMarked
package heirloom.app.problems;

import org.jspecify.annotations.NullMarked;
