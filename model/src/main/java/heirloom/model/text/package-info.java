/** Bytes shown as text, and back. Internal: it may change in any release. */
@NullMarked
package heirloom.model.text;

import org.jspecify.annotations.NullMarked;
