package heirloom.model.objects;

import java.util.Optional;

/** Tells the files in which git has stopped a merge, from what reading them gave. */
public final class UnfinishedMerges {
    private UnfinishedMerges() {}

    /** Says whether this is why a file could not be read. */
    public static boolean isCauseOf(String refusal) {
        return refusal.endsWith(ConflictMarkers.REFUSAL);
    }

    /** Says whether there are markers inside its values. If its header is true of them, a save put them there. */
    public static boolean isOne(PerlObject object) {
        return object.diagnostics().stream().anyMatch(found -> found.code().equals("conflict-markers"))
                && object.scheme()
                        .map(scheme -> scheme.state(object))
                        .filter(state ->
                                object.header().value(Header.Field.STATE).equals(Optional.of(state)))
                        .isEmpty();
    }
}
