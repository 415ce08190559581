/** Which folders' code may be run. */
@NullMarked
package heirloom.app.trust;

import org.jspecify.annotations.NullMarked;
