/** Attributes that an object has encrypted, and forgetting their clear text. Internal. */
@NullMarked
package heirloom.model.secrets;

import org.jspecify.annotations.NullMarked;
