package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.ParentEdit;
import heirloom.model.classes.PerlClass;
import heirloom.model.graph.DefinitionId;

/** Takes a parent from a class. */
public record UnlinkClass(DefinitionId child, String parent) implements ParentOperation {
    @Override
    public ParentEdit plan(PerlClass current) throws RefusedException {
        return ParentEdit.unlink(current, parent);
    }

    @Override
    public String participle() {
        return "unlinked";
    }
}
