package heirloom.model.search;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.document.Draft;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.text.LineSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Finds the lines of every open file that match a pattern, typed text included. Interrupting the thread stops it. */
public final class TextSearch {
    public static final int MOST_RESULTS = 2000;

    /** One line of one member. */
    public record Result(DefinitionInfo info, String file, String name, LineSearch.Hit hit) {
        public Destination destination() {
            return new Destination.Location(new Address(info.id(), name), hit.line(), hit.start(), hit.end());
        }
    }

    private TextSearch() {}

    /** Inherited copies come after everything else, as they repeat their parent's lines. */
    public static List<Result> find(
            Snapshot snapshot, Function<OpenFile<?>, Map<String, Draft>> typed, Pattern wanted, boolean inherited) {
        List<OpenFile<?>> files = snapshot.files().stream()
                .sorted(Comparator.comparing(OpenFile::label))
                .toList();
        List<Result> found = new ArrayList<>();
        // Siblings share the values that they inherit.
        IdentityHashMap<Bytes, List<LineSearch.Hit>> searched = new IdentityHashMap<>();
        for (boolean copies : inherited ? List.of(false, true) : List.of(false)) {
            for (OpenFile<?> file : files) {
                Map<String, Draft> drafts = typed.apply(file);
                for (DefinitionInfo info :
                        snapshot.definitionsIn(file).stream().limit(1).toList()) {
                    for (Member member : info.searchable()) {
                        if (found.size() >= MOST_RESULTS
                                || Thread.currentThread().isInterrupted()) {
                            return found.subList(0, Math.min(found.size(), MOST_RESULTS));
                        } else if ((member.status() == Member.Status.INHERITED) == copies) {
                            Bytes value = Optional.ofNullable(drafts.get(member.name()))
                                    .flatMap(Draft::value)
                                    .orElse(member.value());
                            searched.computeIfAbsent(value, text -> LineSearch.in(text, wanted))
                                    .forEach(hit -> found.add(new Result(info, file.label(), member.name(), hit)));
                        }
                    }
                }
            }
        }
        return found;
    }
}
