/** The graph in the window. */
@NullMarked
package heirloom.app.graph;

import org.jspecify.annotations.NullMarked;
