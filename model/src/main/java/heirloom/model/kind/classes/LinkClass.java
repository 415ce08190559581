package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.ParentEdit;
import heirloom.model.classes.PerlClass;
import heirloom.model.engine.Snapshot;
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import java.util.Optional;

/** Gives a class one more parent, last. */
public record LinkClass(DefinitionId child, String parent) implements ParentOperation {
    @Override
    public ParentEdit plan(PerlClass current) throws RefusedException {
        return ParentEdit.link(
                current,
                current.hierarchy()
                        .find(parent)
                        .orElseThrow(() -> new RefusedException(current.file(), parent + " was not found")));
    }

    @Override
    public Verdict judge(Snapshot snapshot) {
        ClassKind classes = snapshot.kind(ClassKind.class);
        Optional<PerlClass> above = classes.hierarchy().find(parent);
        Optional<PerlClass> below = classes.perlClass(child).map(ClassInfo::definition);
        if (above.isEmpty() || below.isEmpty()) {
            return Verdict.refused(
                    parent + (classes.hierarchy().unreadable(parent).isPresent() ? " cannot be read" : " is missing"));
        }
        String name = below.get().name();
        return ParentEdit.obstacleToLink(below.get(), above.get())
                .map(Verdict::refused)
                .orElse(
                        snapshot.isLocked(child)
                                ? Verdict.refused(name + " is read-only")
                                : Verdict.allowed("Make " + parent + " a parent of " + name));
    }

    @Override
    public String participle() {
        return "linked";
    }
}
