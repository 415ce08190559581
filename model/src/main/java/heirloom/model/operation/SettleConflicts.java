package heirloom.model.operation;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.Document;
import heirloom.model.document.MergeConflict;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lets the user choose for each part of a file that changed both in the session and on disk. */
public record SettleConflicts(Path key) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<?> file = snapshot.require(key);
        return Proposal.of(file.label() + " changed on disk too", settling(file))
                .offering(Proposal.Offer.APPLY);
    }

    @Override
    public String failure(Snapshot snapshot) {
        return key.getFileName() + " was not saved";
    }

    private static <T> FileChange settling(OpenFile<T> file) throws RefusedException {
        Document<T> document = file.edited();
        Map<String, Optional<Bytes>> originals = new HashMap<>();
        List<Difference> differences = new ArrayList<>();
        for (MergeConflict conflict : document.conflicts()) {
            originals.put(conflict.name(), conflict.original());
            differences.add(new Difference(
                    Difference.Type.CONFLICT,
                    conflict.name(),
                    "On disk",
                    file.format().value(document.current(), conflict.name()),
                    conflict.theirs(),
                    "",
                    "changed here and on disk"));
        }
        Preview preview = new Preview(
                "Here",
                differences,
                List.of("every other change from both sides has been merged"),
                false,
                false,
                difference -> originals.getOrDefault(difference.name(), Optional.empty()));
        return new Rewrite<>(file, preview, Document::settle);
    }
}
