package heirloom.model.modules.rules;

import heirloom.model.modules.syntax.Clause;
import java.util.Set;

/** What one framework, or one construct of Perl's, means by a statement. A rule keeps no state of its own. */
public interface Rule {
    /** Records what the clause says, if it is of this rule's kind. It sees every {@code use}, and all that runs as the file loads. */
    void read(Clause clause);

    /** Says whether it is also to see the statements inside subs. */
    default boolean readsInSubs() {
        return false;
    }

    /**
     * Returns the modules and class methods whose whole effect on their user's parents this rule records. Any other
     * whose code sets parents leaves its user in doubt.
     */
    default Set<String> explains() {
        return Set.of();
    }
}
