/** An object as a folder with a file for each attribute. Internal. */
@NullMarked
package heirloom.model.unpacked;

import org.jspecify.annotations.NullMarked;
