/** The user's settings, and the theme. */
@NullMarked
package heirloom.app.settings;

import org.jspecify.annotations.NullMarked;
