/**
 * The checks of objects, one file each. To add one, copy {@code AfterMainCallCheck} and add a line to
 * {@link heirloom.model.objects.checks.ObjectChecks}. A test runs the example in each check's comment. No I/O. Internal.
 */
@NullMarked
package heirloom.model.objects.checks;

import org.jspecify.annotations.NullMarked;
