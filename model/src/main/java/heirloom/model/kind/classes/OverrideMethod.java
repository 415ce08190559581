package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.Overriding;
import heirloom.model.document.Edit;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.modules.ModuleFile;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import java.util.List;

/** Adds a sub that overrides an inherited method and, for a start, only calls it. */
public record OverrideMethod(DefinitionId owner, String className, String method) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        Edit<ModuleFile> edit = new Edit<>(
                "Override " + method,
                module -> new Edit.Result<>(Overriding.add(module, className, method), List.of()));
        return Proposal.of(
                edit.description(),
                new Rewrite<>(
                        ClassKind.fileOf(snapshot, owner), Preview.NONE, (document, choices) -> document.apply(edit)));
    }

    @Override
    public String failure(Snapshot snapshot) {
        return method + " was not overridden";
    }
}
