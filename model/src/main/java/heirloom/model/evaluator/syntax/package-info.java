/** Perl's expressions and statements as a tree, for the evaluator. Internal. */
@NullMarked
package heirloom.model.evaluator.syntax;

import org.jspecify.annotations.NullMarked;
