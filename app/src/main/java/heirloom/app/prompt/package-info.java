/** The questions that features ask, with no controls. */
@NullMarked
package heirloom.app.prompt;

import org.jspecify.annotations.NullMarked;
