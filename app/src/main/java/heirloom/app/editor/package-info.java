/** The text editor and the hex view. They know nothing of objects. */
@NullMarked
package heirloom.app.editor;

import org.jspecify.annotations.NullMarked;
