/** Work off the JavaFX thread, and what to say when it fails. */
@NullMarked
package heirloom.app.task;

import org.jspecify.annotations.NullMarked;
