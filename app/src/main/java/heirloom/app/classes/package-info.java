/** The pages and commands that only Perl classes have. */
@NullMarked
package heirloom.app.classes;

import org.jspecify.annotations.NullMarked;
