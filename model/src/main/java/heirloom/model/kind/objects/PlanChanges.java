package heirloom.model.kind.objects;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.Edit;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.Plan;
import heirloom.model.graph.DefinitionId;
import heirloom.model.history.FileVersions;
import heirloom.model.objects.Manifest;
import heirloom.model.objects.PerlObject;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Rewrite;
import heirloom.model.workspace.ObjectFormat;
import heirloom.model.workspace.Workspace;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns a plan for an object into a part of a proposal. */
final class PlanChanges {
    private PlanChanges() {}

    static Rewrite<PerlObject> rewrite(Snapshot snapshot, OpenFile<PerlObject> file, Plan plan, boolean counted) {
        Preview preview = new Preview(
                file.label(),
                plan.entries(),
                plan.notes(),
                counted,
                plan.partial(),
                conflict -> original(snapshot, new DefinitionId.OfObject(file.key()), conflict));
        // The plan's object has the document's bytes, on parents that may be planned and not yet saved.
        return new Rewrite<>(file, preview, (document, choices) -> {
            Edit.Result<PerlObject> result =
                    ObjectFormat.editOf(plan.change(choices)).step().take(plan.object());
            return document.apply(new Edit<>(plan.description(), ignored -> result));
        });
    }

    /** A manifest holds only the old value's hash, but an open object or a relative's history may hold the value. */
    private static Optional<Bytes> original(Snapshot snapshot, DefinitionId id, Difference conflict) {
        ObjectKind objects = snapshot.kind(ObjectKind.class);
        Predicate<Bytes> isOriginal = value -> Manifest.isHashOf(conflict.oldHash(), value);
        return objects.versions()
                .flatMap(version -> version.member(conflict.name()).stream())
                .map(Member::value)
                .filter(isOriginal)
                .findFirst()
                .or(() -> Stream.concat(objects.graph().ancestors(id).stream(), Stream.of(id))
                        .flatMap(relative -> objects.object(relative).stream())
                        .flatMap(relative ->
                                inHistory(snapshot.workspace(), relative.definition(), conflict.name(), isOriginal)
                                        .stream())
                        .findFirst());
    }

    private static Optional<Bytes> inHistory(
            Workspace workspace, PerlObject object, String name, Predicate<Bytes> test) {
        try {
            return new FileVersions(workspace, object.file(), object.bytes()).find(name, test);
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }
}
