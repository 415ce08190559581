package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.Overriding;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.modules.ModuleFile;
import heirloom.model.proposal.Proposal;
import java.util.List;

/** Adds a sub that overrides an inherited method and, for a start, only calls it. */
public record OverrideMethod(DefinitionId owner, String className, String method) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<ModuleFile> file = ClassKind.fileOf(snapshot, owner);
        ClassInfo info = snapshot.kind(ClassKind.class)
                .perlClass(owner)
                .orElseThrow(() -> new RefusedException(file.path(), "it no longer has " + className));
        String title = "Override " + method;
        return Proposal.of(title, SourceRewrite.of(file, title, Overriding.add(info.definition(), method), List.of()));
    }

    @Override
    public String failure(Snapshot snapshot) {
        return method + " was not overridden";
    }
}
