/** Works out what Perl code does as it loads, as far as that is constant. It runs nothing. Internal. */
@NullMarked
package heirloom.model.evaluator;

import org.jspecify.annotations.NullMarked;
