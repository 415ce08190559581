package heirloom.app.review;

import heirloom.model.Bytes;
import heirloom.model.document.Difference;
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
        List<Difference> entries,
        List<String> notes,
        Function<Difference, Optional<Bytes>> originals) {
    public Review(String title, String mine, List<Difference> entries, String... notes) {
        this(title, mine, entries, List.of(notes), entry -> Optional.empty());
    }
}
