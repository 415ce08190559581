package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.objects.AttributeTableRewrite;
import heirloom.model.objects.Change;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.PerlObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a change of family would do, to be looked at before it is done.
 *
 * @param entries the attributes concerned, sorted; manifests and caches are not among them
 * @param partial whether a parent had to be left out
 * @param shape the result, with every conflict still as it is in the object
 */
public record Plan(
        String description,
        List<Difference> entries,
        List<String> notes,
        boolean partial,
        AttributeTableRewrite shape) {
    public PerlObject object() {
        return shape.base();
    }

    public List<Difference> conflicts() {
        return entries.stream()
                .filter(entry -> entry.type() == Difference.Type.CONFLICT)
                .toList();
    }

    /** Returns the counts, such as "2 added, 1 conflict". */
    public String summary() {
        return Difference.summarise(entries);
    }

    /** Returns the choices that give every conflict to one side. */
    public Map<String, Optional<Bytes>> favouring(Difference.Side side) {
        Map<String, Optional<Bytes>> choices = new HashMap<>();
        conflicts().forEach(entry -> choices.put(entry.name(), entry.valueOf(side)));
        return choices;
    }

    /**
     * Returns the plan as one change.
     *
     * @param choices the value, or none, for each conflict; and for any kept attribute that is not to be kept after all
     */
    public Change change(Map<String, Optional<Bytes>> choices) throws RefusedException {
        List<String> open = conflicts().stream()
                .map(Difference::name)
                .filter(name -> !choices.containsKey(name))
                .toList();
        if (!open.isEmpty()) {
            throw new RefusedException(
                    object().file(),
                    "nothing was changed, because of " + open.size() + (open.size() == 1 ? " conflict" : " conflicts")
                            + "; choose with --keep-mine or --take-theirs");
        }
        Map<String, Bytes> target = new HashMap<>(shape.target());
        choices.forEach((name, value) -> target.compute(name, (key, old) -> value.orElse(null)));
        List<LoadedParent> parents = shape.parents();
        boolean newHead = choices.containsKey(Bookkeeping.PRELUDE)
                ? !choices.get(Bookkeeping.PRELUDE)
                        .equals(Optional.ofNullable(object().attributes().get(Bookkeeping.PRELUDE)))
                : shape.refreshHead();
        return new AttributeTableRewrite(object(), target, parents, newHead).asChange(description, notes);
    }
}
