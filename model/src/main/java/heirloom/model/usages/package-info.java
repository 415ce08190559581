/** Where Perl source names a method or a class, and what would make renaming it unsafe. */
@NullMarked
package heirloom.model.usages;

import org.jspecify.annotations.NullMarked;
