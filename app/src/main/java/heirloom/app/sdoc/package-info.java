/** The formatted view of SDoc. */
@NullMarked
package heirloom.app.sdoc;

import org.jspecify.annotations.NullMarked;
