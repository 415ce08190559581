package heirloom.model.kind.objects;

import heirloom.model.RefusedException;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.PerlObject;

/** Makes an object's file indirect, or self-contained. */
public record ConvertObject(DefinitionId object, boolean indirect) implements PlannedOperation {
    @Override
    public Plan plan(Snapshot snapshot, Inheritance inheritance, PerlObject current) throws RefusedException {
        return inheritance.convert(current, indirect);
    }

    @Override
    public String participle() {
        return "converted";
    }
}
