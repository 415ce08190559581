/** The operations that are the same for every kind. Internal. */
@NullMarked
package heirloom.model.operation;

import org.jspecify.annotations.NullMarked;
