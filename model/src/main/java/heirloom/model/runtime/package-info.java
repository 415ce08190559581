/** The only code that starts Perl, and only in a folder that the user trusts. Internal. */
@NullMarked
package heirloom.model.runtime;

import org.jspecify.annotations.NullMarked;
