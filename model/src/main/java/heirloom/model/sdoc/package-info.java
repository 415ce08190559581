/** SDoc, the literate form of an attribute: its paragraphs, and the text that an object derives from it. Internal. */
@NullMarked
package heirloom.model.sdoc;

import org.jspecify.annotations.NullMarked;
