/** Who inherits from whom, for any kind of definition. Internal. */
@NullMarked
package heirloom.model.graph;

import org.jspecify.annotations.NullMarked;
