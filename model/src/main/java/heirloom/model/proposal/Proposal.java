package heirloom.model.proposal;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Changes to any number of files, planned and not yet made. The session applies them all or none, as one step to undo.
 *
 * @param changes in the order in which they must be saved
 * @param offers the ways to carry it out that the user is given; none if it is only to be looked at
 */
public record Proposal(String description, List<FileChange> changes, List<Offer> offers) {
    /** A way to carry a proposal out. */
    public record Offer(String verb, boolean saves) {
        public static final Offer APPLY = new Offer("Apply", false);
        public static final Offer APPLY_AND_SAVE = new Offer("Apply and Save", true);
    }

    public static Proposal of(String description, List<FileChange> changes) {
        return new Proposal(description, changes, List.of(Offer.APPLY, Offer.APPLY_AND_SAVE));
    }

    public static Proposal of(String description, FileChange change) {
        return of(description, List.of(change));
    }

    public Proposal offering(Offer... ways) {
        return new Proposal(description, changes, List.of(ways));
    }

    /** Returns it with the value, or none, that the user chose for some parts of each file. */
    public Proposal choosing(Function<FileChange, Map<String, Optional<Bytes>>> choices) {
        return new Proposal(
                description,
                changes.stream()
                        .map(change -> choosing(change, choices.apply(change)))
                        .toList(),
                offers);
    }

    /** Returns it with every conflict given to one side. */
    public Proposal favouring(Difference.Side side) {
        return choosing(change -> change.preview().favouring(side));
    }

    /** Tries it in memory, so that it refuses now and not when applied, and says whether any file would change. */
    public boolean tryOut() throws RefusedException {
        boolean any = false;
        for (FileChange change : changes) {
            any |= change instanceof Rewrite<?> rewrite
                    ? rewrite.changesBytes()
                    : !(change instanceof FileChange.LeftOut);
        }
        return any;
    }

    public boolean movesFiles() {
        return changes.stream()
                .anyMatch(change -> change instanceof Rewrite<?> rewrite
                        && rewrite.destination().isPresent());
    }

    public List<String> notes() {
        return changes.stream()
                .flatMap(change -> change.preview().notes().stream())
                .toList();
    }

    private static FileChange choosing(FileChange change, Map<String, Optional<Bytes>> chosen) {
        if (change instanceof FileChange.Repair repair) {
            return new FileChange.Repair(repair.path(), repair.planned(), repair.preview(), repair.content(), chosen);
        }
        return change instanceof Rewrite<?> rewrite ? rewrite.choosing(chosen) : change;
    }
}
