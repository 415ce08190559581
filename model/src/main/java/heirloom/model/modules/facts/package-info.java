/** What was read about a Perl package: its subs, its declarations of parents, and where they are. Internal. */
@NullMarked
package heirloom.model.modules.facts;

import org.jspecify.annotations.NullMarked;
