/** Dialogs and file choosers, and their place on the screen. */
@NullMarked
package heirloom.app.dialog;

import org.jspecify.annotations.NullMarked;
