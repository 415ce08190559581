/** Opening, saving, undoing and closing files. */
@NullMarked
package heirloom.app.files;

import org.jspecify.annotations.NullMarked;
