/** What a kind tells the window about a definition: places, symbols and facts. Internal. */
@NullMarked
package heirloom.model.outline;

import org.jspecify.annotations.NullMarked;
