package heirloom.model.objects.checks;

import heirloom.model.diagnostic.CheckedFile;
import java.util.List;
import java.util.Optional;

/**
 * What a check may ask of an object. {@code PerlObject} runs the checks, so they cannot name it without a cycle. Offsets
 * count bytes in the object's file.
 */
public interface ObjectView {
    /**
     * A statement that sets an attribute.
     *
     * @param replaced whether a later statement sets the same attribute
     * @param delimiter a heredoc's terminator, or empty for a quoted value
     * @param swallowed where a heredoc's body opens another with the same terminator, or -1
     */
    record Attribute(String name, int offset, boolean replaced, String delimiter, int swallowed) {}

    /**
     * A line that loads a parent at each run.
     *
     * @param remark why the parent was not found, or what is odd about how it was; otherwise empty
     * @param missingAncestor what keeps a parent that was found from loading, as a clause
     */
    record ParentLine(String reference, int offset, boolean found, String remark, Optional<String> missingAncestor) {}

    /** A value in the header, as it is written and as the attributes give it. */
    record HeaderValue(String key, int offset, String written, String actual) {}

    /** Git's markers, and the member that they are in, which is none for the head. */
    record Conflict(int offset, Optional<String> member) {}

    CheckedFile file();

    /** Returns the statements in the order of the file. */
    List<Attribute> attributes();

    /** Returns the offset of the call that starts the object, or -1 where its last attribute does that. */
    int mainCall();

    /** Returns the offsets of code between statements that is not understood. */
    List<Integer> foreignCode();

    List<Conflict> conflicts();

    /** Returns none for a self-contained object. */
    List<ParentLine> parentLines();

    /** Says whether every ancestor that it loads was found. If not, its namespaces and hashes cannot be judged. */
    boolean isComplete();

    /** Returns the index among {@link #attributes} of the one that defines a namespace; negative if none needs to. */
    Optional<Integer> namespaceDefinedAt(String namespace);

    /** Says whether some code defines namespaces by computed names, and might mean this one. */
    boolean mayComputeNamespace(String namespace);

    /** Says whether the header has a {@code state:} line. */
    boolean headerHasState();

    /** Says whether the header's state is that of the attributes, which shows that a save wrote them as they are. */
    boolean headerHolds();

    /** Returns why the state cannot be computed, if it cannot. */
    Optional<String> whyStateIsUnknown();

    /**
     * Returns the header's values that can be computed. The state of an indirect file is left out: it changes with its
     * parents, which is no fault of the file's.
     */
    List<HeaderValue> headerValues();
}
