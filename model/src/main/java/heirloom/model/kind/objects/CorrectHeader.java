package heirloom.model.kind.objects;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.Edit;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.objects.UnfinishedMerges;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives an object's header the hashes that its attributes give, as after a merge or an edit by hand. */
public record CorrectHeader(DefinitionId object) implements Operation {
    /** Says whether this is the cure for one of an object's problems. Markers come first, or they would pass as meant. */
    public static boolean isNeededBy(PerlObject object) {
        return ObjectInternals.diagnostics(object).stream()
                        .anyMatch(found -> found.code().equals("stale-header"))
                && !UnfinishedMerges.isOne(object);
    }

    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<PerlObject> file = ObjectKind.fileOf(snapshot, object);
        PerlObject stale = file.edited().current();
        Optional<Problem> obstacle = ObjectInternals.obstacle(stale);
        if (obstacle.isPresent()) {
            throw new RefusedException(obstacle.get());
        }
        String description = "Correct the header of " + file.label();
        Difference difference =
                Difference.between("the header", "Corrected", header(stale), header(ObjectInternals.stamp(stale)), "");
        Edit<PerlObject> edit =
                new Edit<>(description, current -> new Edit.Result<>(ObjectInternals.stamp(current), List.of()));
        return Proposal.of(
                description,
                new Rewrite<>(
                        file,
                        Preview.of(file.label(), List.of(difference), List.of()),
                        (document, choices) -> document.apply(edit)));
    }

    @Override
    public Optional<DefinitionId> target() {
        return Optional.of(object);
    }

    private static Optional<Bytes> header(PerlObject object) {
        return Optional.of(Bytes.ofLatin1(object.bytes()
                .latin1()
                .lines()
                .takeWhile(line -> line.isBlank() || line.contains("#"))
                .collect(Collectors.joining("\n"))
                .strip()));
    }
}
