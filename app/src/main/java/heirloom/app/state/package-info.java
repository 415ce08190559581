/** What the window shows and does, with no controls. Used on the JavaFX thread; it sends slow work elsewhere. */
@NullMarked
package heirloom.app.state;

import org.jspecify.annotations.NullMarked;
