/** The centre of the window: a tab for each open attribute or overview. */
@NullMarked
package heirloom.app.tabs;

import org.jspecify.annotations.NullMarked;
