/** The frame: layout, menus, commands and dialogs. */
@NullMarked
package heirloom.app.window;

import org.jspecify.annotations.NullMarked;
