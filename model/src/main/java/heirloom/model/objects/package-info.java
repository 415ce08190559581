/** Self-modifying Perl objects as values: read, hash and change them, with no I/O. Internal, except for {@link heirloom.model.objects.PerlObject} and {@link heirloom.model.objects.Change}. */
@NullMarked
package heirloom.model.objects;

import org.jspecify.annotations.NullMarked;
