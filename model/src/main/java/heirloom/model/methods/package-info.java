/** The subs that each package has once its file has loaded, as far as the evaluator can follow that. Internal. */
@NullMarked
package heirloom.model.methods;

import org.jspecify.annotations.NullMarked;
