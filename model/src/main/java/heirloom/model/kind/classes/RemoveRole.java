package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.ParentEdit;
import heirloom.model.classes.PerlClass;
import heirloom.model.classes.RoleEdit;
import heirloom.model.graph.DefinitionId;

/** Takes a role from a class. */
public record RemoveRole(DefinitionId child, String role) implements ParentOperation {
    @Override
    public ParentEdit plan(PerlClass current) throws RefusedException {
        return RoleEdit.remove(current, role);
    }
}
