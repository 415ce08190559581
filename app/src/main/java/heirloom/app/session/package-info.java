/** The engine's session as the window observes it, with the selection and the status line. */
@NullMarked
package heirloom.app.session;

import org.jspecify.annotations.NullMarked;
