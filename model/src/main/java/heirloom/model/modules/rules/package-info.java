/**
 * What each framework or Perl construct means, one file each. To add one, copy {@code DbixComponentsRule} and add a
 * line to {@link heirloom.model.modules.rules.Rules}. Internal.
 */
@NullMarked
package heirloom.model.modules.rules;

import org.jspecify.annotations.NullMarked;
