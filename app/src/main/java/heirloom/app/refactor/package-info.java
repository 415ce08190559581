/** Finding usages, and renaming everywhere. */
@NullMarked
package heirloom.app.refactor;

import org.jspecify.annotations.NullMarked;
