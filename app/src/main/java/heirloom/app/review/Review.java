package heirloom.app.review;

import heirloom.model.Bytes;
import heirloom.model.family.Plan;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Differences to look over.
 *
 * @param mine the name of the object that would change
 * @param originals finds the value that both sides of an entry started from; it may be slow
 */
public record Review(
        String title,
        String mine,
        List<Plan.Entry> entries,
        List<String> notes,
        Function<Plan.Entry, Optional<Bytes>> originals) {
    public Review(String title, String mine, List<Plan.Entry> entries, String... notes) {
        this(title, mine, entries, List.of(notes), entry -> Optional.empty());
    }
}
