/**
 * The checks of classes, one file each. To add one, copy {@code OneArgumentBlessCheck} and add a line to
 * {@link heirloom.model.classes.checks.ClassChecks}. A test runs the example in each check's comment. No I/O. Internal.
 */
@NullMarked
package heirloom.model.classes.checks;

import org.jspecify.annotations.NullMarked;
