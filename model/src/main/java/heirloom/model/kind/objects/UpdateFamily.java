package heirloom.model.kind.objects;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.BatchOperation;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.storage.SafeFile;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Updates many objects, parents first, each from what its parents will hold. One that cannot be updated and saved is
 * left out, and its children are planned on it as it is.
 *
 * @param side who wins a conflict; with none, an object that has one is left out
 */
public record UpdateFamily(
        List<DefinitionId> objects, boolean accepting, Optional<Difference.Side> side, Map<Path, Problem> refused)
        implements BatchOperation {
    public UpdateFamily(List<DefinitionId> objects, boolean accepting, Optional<Difference.Side> side) {
        this(objects, accepting, side, Map.of());
    }

    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        FileRelatives relatives = snapshot.workspace().relatives();
        List<FileChange> changes = new ArrayList<>();
        for (DefinitionId id : parentsFirst(snapshot)) {
            OpenFile<PerlObject> file = ObjectKind.fileOf(snapshot, id);
            PerlObject saved = file.document().saved();
            if (!saved.parents().isEmpty()
                    || saved.isIndirect()
                    || ObjectInternals.obstacle(saved).isPresent()
                    || file.isChanged()) {
                changes.add(update(snapshot, relatives, id, file));
            }
        }
        return Proposal.of("Update " + Words.count(objects.size(), "object"), changes);
    }

    @Override
    public Optional<Question> question(Snapshot snapshot) {
        Inheritance inheritance = new Inheritance(snapshot.workspace().relatives());
        boolean replaced = !accepting
                && objects.stream()
                        .flatMap(id -> snapshot.kind(ObjectKind.class).object(id).stream())
                        .anyMatch(info ->
                                !inheritance.replacedParents(info.definition()).isEmpty());
        return Optional.of(new Question(
                        "A parent was replaced",
                        "Another object is in a parent's place.",
                        "Leave It Out",
                        "Accept New Parents",
                        new UpdateFamily(objects, true, side)))
                .filter(question -> replaced);
    }

    @Override
    public BatchOperation leavingOut(Path key, Problem reason) {
        Map<Path, Problem> more = new HashMap<>(refused);
        more.put(key, reason);
        return new UpdateFamily(objects, accepting, side, more);
    }

    @Override
    public String participle() {
        return "updated";
    }

    private List<DefinitionId> parentsFirst(Snapshot snapshot) {
        Set<DefinitionId> wanted = Set.copyOf(objects);
        return objects.size() < 2
                ? objects
                : snapshot.graph().parentsFirst().stream()
                        .map(Graph.Node::id)
                        .filter(wanted::contains)
                        .toList();
    }

    private FileChange update(Snapshot snapshot, FileRelatives relatives, DefinitionId id, OpenFile<PerlObject> file) {
        Preview preview = Preview.NONE;
        try {
            if (file.edited().isUnsaved()) {
                throw new RefusedException(file.path(), "it has unsaved changes");
            }
            Plan plan = new UpdateObject(id, accepting)
                    .plan(
                            snapshot,
                            new Inheritance(relatives),
                            relatives.refresh(file.document().saved()));
            Rewrite<PerlObject> open = PlanChanges.rewrite(snapshot, file, plan, true);
            preview = open.preview();
            Rewrite<PerlObject> settled =
                    open.choosing(side.map(preview::favouring).orElse(Map.of()));
            Problem earlier = refused.get(file.key());
            if (earlier != null) {
                throw new RefusedException(earlier);
            } else if (settled.changesBytes()) {
                SafeFile.requireUnlocked(file.path());
                relatives.assume(settled.result().current());
            } else {
                relatives.assume(plan.object());
            }
            return settled;
        } catch (RefusedException e) {
            return new FileChange.LeftOut(file.path(), e.problem(), preview);
        }
    }
}
