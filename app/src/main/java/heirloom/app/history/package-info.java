/** Earlier versions, and work that an earlier run left unsaved. */
@NullMarked
package heirloom.app.history;

import org.jspecify.annotations.NullMarked;
