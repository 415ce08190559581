/** What the functions and class methods of widely used modules do to a package, one file for each. Internal. */
@NullMarked
package heirloom.model.methods.rules;

import org.jspecify.annotations.NullMarked;
