/** The only code that writes files. Internal: it may change in any release. */
@NullMarked
package heirloom.model.storage;

import org.jspecify.annotations.NullMarked;
