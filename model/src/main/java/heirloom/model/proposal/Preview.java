package heirloom.model.proposal;

import heirloom.model.Bytes;
import heirloom.model.document.Difference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a change to one file would do, for the user to look over.
 *
 * @param mine what to call the file's present side
 * @param counted whether the differences are the attributes of a plan, to be counted and grouped by their type
 * @param partial whether something had to be left out, which the notes then name
 * @param originals finds the value that both sides of a conflict started from; it may be slow
 */
public record Preview(
        String mine,
        List<Difference> differences,
        List<String> notes,
        boolean counted,
        boolean partial,
        Function<Difference, Optional<Bytes>> originals) {
    public static final Preview NONE = of("", List.of(), List.of());

    public static Preview of(String mine, List<Difference> differences, List<String> notes) {
        return new Preview(mine, differences, notes, false, false, difference -> Optional.empty());
    }

    public List<Difference> conflicts() {
        return differences.stream()
                .filter(difference -> difference.type() == Difference.Type.CONFLICT)
                .toList();
    }

    /** Returns the choices that give every conflict to one side. */
    public Map<String, Optional<Bytes>> favouring(Difference.Side side) {
        Map<String, Optional<Bytes>> choices = new HashMap<>();
        conflicts().forEach(conflict -> choices.put(conflict.name(), conflict.valueOf(side)));
        return choices;
    }

    public String summary() {
        return Difference.summarise(differences);
    }
}
