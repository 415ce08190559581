/** The pages and commands that only self-modifying objects have. */
@NullMarked
package heirloom.app.objects;

import org.jspecify.annotations.NullMarked;
