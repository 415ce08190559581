package heirloom.model.loading;

import heirloom.model.RefusedException;
import heirloom.model.objects.ObjectFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Which files have which identity: those that were opened, their parents and neighbours, and those in library folders. Safe for several threads. */
final class IdentityIndex {
    private final Map<Path, Known> met = new ConcurrentHashMap<>();
    private final Map<String, Set<Path>> byIdentity = new ConcurrentHashMap<>();
    private final Set<Path> open = ConcurrentHashMap.newKeySet();
    private final Map<Path, Stamped> shelved = new ConcurrentHashMap<>();

    record Known(Path path, Optional<String> identity, Optional<String> istate) {
        static Known of(ObjectFile file) {
            return new Known(file.path(), file.identity(), file.headerIstate());
        }
    }

    private record Stamped(String stamp, Optional<Known> known) {}

    void rememberOpen(ObjectFile file) {
        open.add(keyOf(file));
        remember(file);
    }

    /** A file that a plan merely looked at brings no parents in, or cancelling the plan would leave a trace. */
    void rememberParent(ObjectFile child, ObjectFile parent) {
        if (!met.containsKey(keyOf(parent)) && open.contains(keyOf(child))) {
            remember(parent);
        }
    }

    private static Path keyOf(ObjectFile file) {
        return file.path().toAbsolutePath().normalize();
    }

    private void remember(ObjectFile file) {
        Path key = keyOf(file);
        Known known = Known.of(file);
        met.put(key, known);
        known.identity()
                .ifPresent(identity -> byIdentity
                        .computeIfAbsent(identity, any -> ConcurrentHashMap.newKeySet())
                        .add(key));
    }

    /** Returns the open files with an identity, and those in a child's folder, where a renamed parent most likely is. */
    Stream<Known> near(Path child, String identity, ParentCache cache) {
        for (Path neighbour : cache.newlyListed(child.resolveSibling(""))) {
            if (!met.containsKey(neighbour)) {
                read(neighbour).ifPresent(this::remember);
            }
        }
        return having(
                identity, byIdentity.getOrDefault(identity, Set.of()).stream().map(met::get));
    }

    /** Returns the files in a library folder that have an identity. */
    Stream<Known> in(Path folder, String identity, ParentCache cache) {
        return having(identity, cache.shelf(folder, this::describe).stream());
    }

    private static Stream<Known> having(String identity, Stream<Known> files) {
        return files.filter(known -> known.identity().filter(identity::equals).isPresent());
    }

    private Optional<Known> describe(Path file) {
        String stamp = ObjectFiles.stamp(file);
        Stamped before = shelved.get(file);
        if (before == null || !before.stamp().equals(stamp)) {
            before = new Stamped(stamp, read(file).map(Known::of));
            shelved.put(file, before);
        }
        return before.known();
    }

    private static Optional<ObjectFile> read(Path file) {
        try {
            return new ObjectFiles.Candidate(file, false).read();
        } catch (RefusedException e) {
            // A damaged file is nobody's parent.
            return Optional.empty();
        }
    }
}
