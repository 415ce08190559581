package heirloom.model.engine;

import heirloom.model.RefusedException;
import heirloom.model.graph.DefinitionId;
import heirloom.model.proposal.Proposal;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Something that the user can do to files. It only plans: the session carries its proposal out, so every operation has
 * the same preview, dry run, save and undo.
 */
public interface Operation {
    /** Plans on a snapshot. It may read other files, and writes none. */
    Proposal propose(Snapshot snapshot) throws RefusedException;

    /** Returns the definition that it changes. If that is only a relative, the session first opens its file. */
    default Optional<DefinitionId> target() {
        return Optional.empty();
    }

    /** Returns the heading for its refusal. */
    default String failure(Snapshot snapshot) {
        return target().map(id -> snapshot.labelOf(id) + " was not " + participle())
                .orElse("Nothing was " + participle());
    }

    /** Returns what it does, as in "notes was not linked". */
    default String participle() {
        return "changed";
    }

    /** Judges it from the snapshot alone, quickly enough for each move of the pointer. */
    default Verdict judge(Snapshot snapshot) {
        return Verdict.allowed("");
    }

    /** Returns what the user must decide before it can be planned. */
    default Optional<Question> question(Snapshot snapshot) {
        return Optional.empty();
    }

    /** Returns what to propose once this is done. */
    default Optional<Operation> next() {
        return Optional.empty();
    }

    /** A choice between going on as asked, and another operation. */
    record Question(String heading, String message, String goOn, String otherwise, Operation alternative) {}

    /** A gesture that means nothing where it was made. */
    record Impossible(String reason) implements Operation {
        @Override
        public Proposal propose(Snapshot snapshot) throws RefusedException {
            throw new RefusedException(Path.of(""), reason);
        }

        @Override
        public Verdict judge(Snapshot snapshot) {
            return Verdict.refused(reason);
        }
    }
}
