package heirloom.model.kind.classes;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.classes.Cure;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.modules.ModuleFile;
import heirloom.model.proposal.Proposal;
import java.util.List;

/** Applies the {@link Cure} for one of a class's problems. */
public record FixProblem(DefinitionId owner, Diagnostic problem) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<ModuleFile> file = ClassKind.fileOf(snapshot, owner);
        Cure cure = snapshot.kind(ClassKind.class)
                .perlClass(owner)
                .flatMap(info -> Cure.of(info.definition(), problem))
                .orElseThrow(
                        () -> new RefusedException(file.path(), "the text has changed since the problem was found"));
        ModuleFile edited = file.edited().current().withSource(Bytes.ofLatin1(cure.source()));
        return Proposal.of(cure.description(), SourceRewrite.of(file, cure.description(), edited, List.of()));
    }

    @Override
    public String failure(Snapshot snapshot) {
        return "The problem was not fixed";
    }
}
