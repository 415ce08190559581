package heirloom.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Something that has members in namespaces, and parents. Immutable. Not for implementing outside Heirloom. */
public interface Definition {
    /** Returns the file that it was read from. */
    Path file();

    /** Returns the name to show for it. */
    String name();

    /** Returns every member, inherited ones included, sorted by name. */
    List<Member> members();

    /** Returns the member of this full name. */
    Optional<Member> member(String name);

    /** Returns its direct parents in order, as it names them. */
    default List<String> parents() {
        return List.of();
    }

    /** Returns the namespaces that are defined or in use, sorted. */
    List<String> namespaceNames();

    /** Returns what is wrong or doubtful. */
    List<Problem> problems();
}
