package heirloom.model.engine;

import heirloom.model.RefusedException;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finding and renaming one kind's definitions and members, across the open files. */
public interface Refactorings {
    /** Returns what a name on the command line means: {@code Class::method}, a class, or an attribute. */
    Optional<Address> resolve(Snapshot snapshot, String name) throws RefusedException;

    /** Returns the uses by file and line. It may be slow. */
    List<Usage> usages(Snapshot snapshot, Address subject);

    /** Returns the name that a rename would replace, if the subject can be renamed. It is quick. */
    Optional<String> renamable(Snapshot snapshot, Address subject);

    /** Returns the possible uses that a rename changes unless the user says otherwise. It may be slow. */
    List<Usage> presumed(Snapshot snapshot, Address subject);

    /**
     * Returns the rename, which changes every certain use.
     *
     * @param ticked the possible uses to change too, if the user has gone through them
     * @param force whether to go on where the rename might break the program
     */
    Operation rename(Address subject, String name, Optional<Set<Usage>> ticked, boolean force);
}
