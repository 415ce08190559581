package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.ParentEdit;
import heirloom.model.classes.PerlClass;
import heirloom.model.graph.DefinitionId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Has a class search one of its parents one place earlier. */
public record PromoteParent(DefinitionId child, String parent) implements ParentOperation {
    @Override
    public ParentEdit plan(PerlClass current) throws RefusedException {
        List<String> order = new ArrayList<>(current.parents());
        int place = order.indexOf(parent);
        if (place < 0) {
            throw new RefusedException(current.file(), parent + " is not a parent");
        }
        Collections.swap(order, place, Math.max(0, place - 1));
        return ParentEdit.reorder(current, order);
    }
}
