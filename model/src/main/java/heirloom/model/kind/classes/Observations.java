package heirloom.model.kind.classes;

import heirloom.model.classes.Observation;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.support.Lazy;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What Perl has seen of some classes. Each observation lasts until a file that it rests on changes. Immutable. */
final class Observations {
    static final Observations NONE = new Observations(Map.of());

    private final Map<String, Observation> byClass;

    /** The classes of a library rest on much the same files, which are looked at once. */
    private final Lazy<Set<Map.Entry<Path, String>>> stamps = new Lazy<>(this::findStamps);

    private Observations(Map<String, Observation> byClass) {
        this.byClass = Map.copyOf(byClass);
    }

    Map<String, Observation> byClass() {
        return byClass;
    }

    Observations with(Collection<Observation> more) {
        Map<String, Observation> all = new HashMap<>(byClass);
        more.forEach(seen -> all.put(seen.className(), seen));
        return new Observations(all);
    }

    /** Drops those that rest on any of some files, which are given by their real paths. */
    Observations withoutFiles(Set<Path> changed) {
        return keeping(seen -> changed.stream().noneMatch(seen.stamps()::containsKey));
    }

    /** Looks at the disk, and drops those that rest on a file that has changed there. */
    Observations checked() {
        List<Map.Entry<Path, String>> outdated = stamps.get().stream()
                .filter(stamp -> !ObjectFiles.stamp(stamp.getKey()).equals(stamp.getValue()))
                .toList();
        return keeping(seen -> outdated.stream().noneMatch(seen.stamps().entrySet()::contains));
    }

    /** Returns this, if it keeps them all. */
    Observations keeping(Predicate<Observation> lasts) {
        Map<String, Observation> kept = new HashMap<>(byClass);
        return kept.values().removeIf(lasts.negate()) ? new Observations(kept) : this;
    }

    private Set<Map.Entry<Path, String>> findStamps() {
        return byClass.values().stream()
                .flatMap(seen -> seen.stamps().entrySet().stream())
                .collect(Collectors.toSet());
    }
}
