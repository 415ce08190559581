/** The Perl lexer. Internal: it may change in any release. */
@NullMarked
package heirloom.model.perl;

import org.jspecify.annotations.NullMarked;
