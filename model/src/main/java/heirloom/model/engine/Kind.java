package heirloom.model.engine;

import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.document.Format;
import heirloom.model.document.OpenFile;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.ListedProblem;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One kind of definition, with the open files that are of that kind. Immutable. */
public interface Kind {
    /** Returns what one of its files is called. */
    String noun();

    Format<?> format();

    boolean owns(DefinitionId id);

    /** Returns the kind for these open files, among which it picks its own; or this one, if those are unchanged. */
    Kind withFiles(Collection<OpenFile<?>> files);

    /** Returns new versions of the files that depend on what other files hold on disk. */
    default List<OpenFile<?>> reread(Collection<OpenFile<?>> files) {
        return List.of();
    }

    /** Returns the kind without what it knew from files, open or not, that have changed on disk; or this one, if none has. */
    default Kind rechecked() {
        return this;
    }

    /** Does now the slow work that later questions need, so that those can be asked on any thread. */
    void prepare();

    /** Returns the definitions in one of its files. The first is the one to show for the file. */
    List<DefinitionInfo> definitionsIn(OpenFile<?> file);

    /**
     * Returns the same for a file that was typed in, without the slow work for other files; or none, if typing changes no
     * answer.
     */
    default List<DefinitionInfo> definitionsAhead(OpenFile<?> file) {
        return List.of();
    }

    /** Finds a definition that is open, or is a relative of one that is. */
    Optional<DefinitionInfo> find(DefinitionId id);

    Graph graph();

    /** Says whether its definitions can compose roles. */
    default boolean hasRoles() {
        return false;
    }

    /** Returns the graph with the roles that its definitions compose. */
    default Graph graphWithRoles() {
        return graph();
    }

    /** Returns the problems that no one definition has. */
    default List<ListedProblem> familyProblems() {
        return List.of();
    }

    /** Returns what mends a problem of one of its definitions, if the cure is obvious. */
    default Optional<Operation> fix(Address place, Diagnostic problem) {
        return Optional.empty();
    }

    /** Returns what finishes each merge that git has stopped in one of its files, open or unreadable, by path. */
    default Map<Path, Operation> unfinishedMerges(Snapshot snapshot) {
        return Map.of();
    }

    /** Returns the editor's place for a line of a file, where a file is edited whole. */
    default Optional<Destination> locate(Path file, int line) {
        return Optional.empty();
    }

    /** Says whether a relative that the user did not open is only for reading. */
    boolean protectsRelatives();

    /** Says whether the user gives it a parent by naming a file, rather than a folder to search. */
    boolean takesParentFiles();

    /** Returns the definitions that are opened with one that the user names. */
    default List<DefinitionId> companionsOf(DefinitionId id) {
        return List.of();
    }

    /** Returns what to call these parts of a file in a sentence. */
    String nameParts(List<String> parts);

    /** Returns how a file was checked at its last save. */
    default Optional<String> checksOf(OpenFile<?> file) {
        return Optional.empty();
    }

    /** Returns what it means to drop a definition or a member on a node of this kind. */
    Operation drop(Address source, DefinitionId target);

    /** Returns what it means to drop a file on a node. Among the children of a missing parent, one may be preferred. */
    Operation dropFile(Path file, DefinitionId target, Optional<DefinitionId> preferred);

    Operation unlink(DefinitionId child, String reference);

    Refactorings refactorings();
}
