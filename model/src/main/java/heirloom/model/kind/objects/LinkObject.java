package heirloom.model.kind.objects;

import heirloom.model.RefusedException;
import heirloom.model.engine.Snapshot;
import heirloom.model.engine.Verdict;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Gives an object another parent, or points it at one that has moved.
 *
 * @param drawn whether the parent is a node of the graph, rather than a file that has not been read
 */
public record LinkObject(DefinitionId object, Path parent, boolean drawn) implements PlannedOperation {
    @Override
    public Plan plan(Snapshot snapshot, Inheritance inheritance, PerlObject current) throws RefusedException {
        return inheritance.link(current, snapshot.workspace().store().open(parent));
    }

    /** The plan finds these faults too, but by reading files, which a hovering pointer cannot wait for. */
    @Override
    public Verdict judge(Snapshot snapshot) {
        Graph graph = snapshot.graph();
        DefinitionId above = new DefinitionId.OfObject(parent);
        String name = drawn ? graph.nameOf(above) : String.valueOf(parent.getFileName());
        if (drawn && above.equals(object)) {
            return Verdict.refused("An object cannot be its own parent");
        } else if (drawn && graph.ancestors(object).contains(above)) {
            return Verdict.refused(name + " is a parent already");
        } else if (drawn && graph.ancestors(above).contains(object)) {
            Stream<DefinitionId> back = graph.path(above, object).stream().map(Graph.Edge::parent);
            return Verdict.refused("That makes a cycle: "
                    + graph.spell(Stream.concat(Stream.of(object, above), back).toList()));
        }
        return snapshot.isLocked(object)
                ? Verdict.refused(snapshot.labelOf(object) + " is locked")
                : Verdict.allowed("Make " + name + " a parent of " + snapshot.labelOf(object));
    }

    @Override
    public String participle() {
        return "linked";
    }
}
