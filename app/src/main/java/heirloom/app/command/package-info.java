/** Commands by name, with their keys. */
@NullMarked
package heirloom.app.command;

import org.jspecify.annotations.NullMarked;
