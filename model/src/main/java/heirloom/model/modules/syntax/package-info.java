/** Tokens, statements and argument lists: the terms in which a rule reads Perl. Internal. */
@NullMarked
package heirloom.model.modules.syntax;

import org.jspecify.annotations.NullMarked;
