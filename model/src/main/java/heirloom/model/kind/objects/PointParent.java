package heirloom.model.kind.objects;

import heirloom.model.RefusedException;
import heirloom.model.engine.Snapshot;
import heirloom.model.engine.Verdict;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;

/** Gives a parent of an object, usually a missing one, the name of another file. */
public record PointParent(DefinitionId object, String reference, Path file) implements PlannedOperation {
    @Override
    public Plan plan(Snapshot snapshot, Inheritance inheritance, PerlObject current) throws RefusedException {
        return inheritance.point(
                current, reference, snapshot.workspace().store().open(file));
    }

    @Override
    public Verdict judge(Snapshot snapshot) {
        String name = snapshot.graph()
                .parentCalled(object, reference)
                .map(snapshot.graph()::nameOf)
                .orElse(reference);
        return Verdict.allowed("Use " + file.getFileName() + " as the missing " + name);
    }
}
