/** What every kind of definition shares: members, parents, problems and bytes. Stable API. */
@NullMarked
package heirloom.model;

import org.jspecify.annotations.NullMarked;
