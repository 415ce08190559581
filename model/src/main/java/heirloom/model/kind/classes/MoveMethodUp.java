package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.MethodMove;
import heirloom.model.classes.PerlClass;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import heirloom.model.modules.ModuleFile;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Proposal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Moves a method to an ancestor. That file is saved first, so that the method is never in neither. */
public record MoveMethodUp(DefinitionId child, String method, DefinitionId ancestor) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        Optional<String> obstacle = obstacle(snapshot);
        if (obstacle.isPresent()) {
            throw new RefusedException(child.file().orElseThrow(), obstacle.get());
        }
        MethodMove move = MethodMove.plan(
                find(snapshot, child).orElseThrow(),
                method,
                find(snapshot, ancestor).orElseThrow());
        String title = title(snapshot);
        List<FileChange> changes = new ArrayList<>();
        for (ModuleFile edited : move.edited()) {
            boolean gains = changes.isEmpty();
            changes.add(SourceRewrite.of(
                    ClassKind.fileOf(snapshot, gains ? ancestor : child),
                    title,
                    edited,
                    gains ? move.notes() : List.of()));
        }
        return Proposal.of(title, changes);
    }

    @Override
    public Verdict judge(Snapshot snapshot) {
        return obstacle(snapshot)
                .map(reason ->
                        Verdict.refused(reason.replaceFirst("^it ", "It ").replaceFirst("^the ", "The ")))
                .orElseGet(() -> Verdict.allowed(title(snapshot)));
    }

    @Override
    public String failure(Snapshot snapshot) {
        return method + " was not moved";
    }

    private String title(Snapshot snapshot) {
        return "Move " + method + " up to " + snapshot.labelOf(ancestor);
    }

    private Optional<String> obstacle(Snapshot snapshot) {
        Optional<PerlClass> below = find(snapshot, child);
        Optional<PerlClass> above = find(snapshot, ancestor);
        if (below.isEmpty() || above.isEmpty()) {
            return Optional.of(snapshot.labelOf(below.isEmpty() ? child : ancestor) + " is missing");
        }
        return MethodMove.obstacle(below.get(), method, above.get())
                .or(() -> Stream.of(ancestor, child)
                        .filter(snapshot::isLocked)
                        .map(id -> snapshot.labelOf(id) + " is read-only")
                        .findFirst());
    }

    private static Optional<PerlClass> find(Snapshot snapshot, DefinitionId id) {
        return snapshot.kind(ClassKind.class).perlClass(id).map(ClassInfo::definition);
    }
}
