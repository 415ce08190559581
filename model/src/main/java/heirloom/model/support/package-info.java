/** Small tools that know nothing of Perl. Internal. */
@NullMarked
package heirloom.model.support;

import org.jspecify.annotations.NullMarked;
