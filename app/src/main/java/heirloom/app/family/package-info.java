/** Linking and unlinking parents, by drag or by menu, for any kind. */
@NullMarked
package heirloom.app.family;

import org.jspecify.annotations.NullMarked;
