package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.ParentEdit;
import heirloom.model.classes.PerlClass;
import heirloom.model.classes.RoleEdit;
import heirloom.model.engine.Snapshot;
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import java.util.Optional;

/** Makes a class, or a role, compose a role. */
public record AddRole(DefinitionId child, String role) implements ParentOperation {
    @Override
    public ParentEdit plan(PerlClass current) throws RefusedException {
        return RoleEdit.add(
                current,
                current.hierarchy()
                        .find(role)
                        .orElseThrow(() -> new RefusedException(current.file(), role + " was not found")));
    }

    @Override
    public Verdict judge(Snapshot snapshot) {
        ClassKind classes = snapshot.kind(ClassKind.class);
        Optional<PerlClass> above = classes.hierarchy().find(role);
        Optional<PerlClass> below = classes.perlClass(child).map(ClassInfo::definition);
        if (above.isEmpty() || below.isEmpty()) {
            return Verdict.refused(role + " is missing");
        }
        String name = below.get().name();
        return RoleEdit.obstacle(below.get(), above.get())
                .map(Verdict::refused)
                .orElse(
                        snapshot.isLocked(child)
                                ? Verdict.refused(name + " is read-only")
                                : Verdict.allowed("Add " + RoleEdit.wording(below.get(), above.get()) + " to " + name));
    }
}
