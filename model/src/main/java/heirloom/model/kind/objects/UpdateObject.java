package heirloom.model.kind.objects;

import heirloom.model.RefusedException;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.PerlObject;
import java.util.Optional;

/**
 * Has an object take what its parents offer now.
 *
 * @param accepting whether another object in a parent's place becomes that parent
 */
public record UpdateObject(DefinitionId object, boolean accepting) implements PlannedOperation {
    @Override
    public Plan plan(Snapshot snapshot, Inheritance inheritance, PerlObject current) throws RefusedException {
        return accepting ? inheritance.updateAccepting(current) : inheritance.update(current);
    }

    @Override
    public Optional<Question> question(Snapshot snapshot) {
        return snapshot.kind(ObjectKind.class)
                .object(object)
                .filter(info -> !accepting)
                .map(info -> new Inheritance(snapshot.workspace().relatives()).replacedParents(info.definition()))
                .filter(replaced -> !replaced.isEmpty())
                .map(replaced -> new Question(
                        "A parent of " + snapshot.labelOf(object) + " was replaced",
                        "Another object is in the place of " + String.join(" and ", replaced)
                                + ". If you accept it, what only the old one supplied is removed. You see the plan first.",
                        "Leave It Out",
                        "Accept It",
                        new UpdateObject(object, true)));
    }

    @Override
    public String participle() {
        return "updated";
    }
}
