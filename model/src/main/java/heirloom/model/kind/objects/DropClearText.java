package heirloom.model.kind.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.PerlObject;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes hidden attributes out of an open file's unsaved text, conflicts and undo, from where a draft would get them. */
public record DropClearText(DefinitionId object, List<String> names) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<PerlObject> file = ObjectKind.fileOf(snapshot, object);
        return Proposal.of(
                "Forget " + String.join(", ", names),
                new Rewrite<>(file, Preview.NONE, (document, choices) -> without(document)));
    }

    @Override
    public Optional<DefinitionId> target() {
        return Optional.of(object);
    }

    private Document<PerlObject> without(Document<PerlObject> document) throws RefusedException {
        boolean held = document.conflicts().stream().anyMatch(conflict -> names.contains(conflict.name()))
                || document.versions().stream()
                        .anyMatch(version -> names.stream()
                                .anyMatch(name -> version.storedAttributes().containsKey(name)));
        Map<String, Optional<Bytes>> absent = new HashMap<>();
        names.forEach(name -> absent.put(name, Optional.empty()));
        // Rebasing leaves the other unsaved changes as the only step.
        return held ? document.settle(absent).rebase(document.saved()) : document;
    }
}
