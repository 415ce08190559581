/** Search across the workspace, and go to anything. */
@NullMarked
package heirloom.app.search;

import org.jspecify.annotations.NullMarked;
