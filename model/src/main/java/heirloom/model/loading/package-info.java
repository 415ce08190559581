/** Finding files, reading them, and joining objects and classes to their parents. Internal. */
@NullMarked
package heirloom.model.loading;

import org.jspecify.annotations.NullMarked;
