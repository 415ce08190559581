/** The root object and the samples that Heirloom ships. Internal. */
@NullMarked
package heirloom.model.templates;

import org.jspecify.annotations.NullMarked;
