package heirloom.model.document;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** What the editors hold at this moment. It has no lock, so typing never waits for a save. */
public final class Drafts {
    private final Map<Path, Map<String, Draft>> byFile = new ConcurrentHashMap<>();

    /** Gives a part of a file this draft, or none. */
    public void put(Path key, String part, Optional<Draft> draft) {
        byFile.compute(key, (file, old) -> {
            Map<String, Draft> parts = old == null ? new TreeMap<>() : new TreeMap<>(old);
            parts.compute(part, (name, previous) -> draft.orElse(null));
            return parts.isEmpty() ? null : parts;
        });
    }

    /** Returns the keys of the files that have a draft. */
    public Set<Path> keys() {
        return Set.copyOf(byFile.keySet());
    }

    public void drop(Path key) {
        byFile.remove(key);
    }

    /** Returns the drafts, by part, that this version of a file has not taken in. */
    public Map<String, Draft> pending(OpenFile<?> file) {
        Map<String, Draft> typed = byFile.get(file.key());
        if (typed == null) {
            return Map.of();
        }
        Map<String, Draft> pending = new TreeMap<>(typed);
        pending.entrySet()
                .removeIf(entry -> file.taken(entry.getKey())
                        .filter(taken -> taken.draft().equals(entry.getValue()))
                        .isPresent());
        return pending;
    }
}
