/** Small parts that the panes share. */
@NullMarked
package heirloom.app.ui;

import org.jspecify.annotations.NullMarked;
