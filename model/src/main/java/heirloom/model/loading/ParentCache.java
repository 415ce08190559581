package heirloom.model.loading;

import heirloom.model.RefusedException;
import heirloom.model.modules.SourceNames;
import heirloom.model.objects.ObjectFile;
import heirloom.model.storage.SafeFile;
import heirloom.model.support.Lazy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What one job has read while looking for parents, so that a parent of many children is read once. For one thread. */
final class ParentCache {
    private static final int MOST_NEIGHBOURS = 5000;

    private final Map<Path, Optional<ObjectFile>> files = new HashMap<>();
    private final Map<Path, Boolean> existing = new HashMap<>();
    private final Map<Path, Path> realPaths = new HashMap<>();
    private final Set<Path> listed = new HashSet<>();
    private final Map<Path, List<IdentityIndex.Known>> shelves = new HashMap<>();
    private final Map<List<Object>, List<Path>> relatives = new HashMap<>();
    private final Lazy<List<Path>> libraries;

    ParentCache(Supplier<List<Path>> libraries) {
        this.libraries = new Lazy<>(libraries);
    }

    /** Returns the library folders. Their setting is read only once a parent is not in the usual places. */
    List<Path> libraries() {
        return libraries.get();
    }

    boolean isFile(Path path) {
        return existing.computeIfAbsent(path, Files::isRegularFile);
    }

    Path canonical(Path path) {
        return realPaths.computeIfAbsent(path, ObjectFiles::canonical);
    }

    /** Returns the object at this path, or nothing if the file is something else. */
    Optional<ObjectFile> read(Path path) throws RefusedException {
        if (!files.containsKey(path)) {
            files.put(path, new ObjectFiles.Candidate(path, false).read());
        }
        return files.getOrDefault(path, Optional.empty());
    }

    /** Returns the files in a folder, but for links, the first time that it is asked. */
    List<Path> newlyListed(Path folder) {
        return listed.add(folder)
                ? filesIn(folder).stream()
                        .filter(path -> !Files.isSymbolicLink(path))
                        .toList()
                : List.of();
    }

    /** Returns what is known of the objects in a library folder. */
    List<IdentityIndex.Known> shelf(Path folder, Function<Path, Optional<IdentityIndex.Known>> describe) {
        return shelves.computeIfAbsent(
                folder,
                key -> filesIn(folder).stream()
                        .filter(path -> !SourceNames.isModule(path))
                        .flatMap(path -> describe.apply(path).stream())
                        .toList());
    }

    /** Returns the parents in other folders, which are the same for siblings that name the same ones. */
    List<Path> relatives(Path folder, List<String> references, Supplier<List<Path>> search) {
        return relatives.computeIfAbsent(List.of(folder, references), key -> search.get());
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MOST_NEIGHBOURS)
                    .filter(path -> Files.isRegularFile(path) && !SafeFile.isScratch(path))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
