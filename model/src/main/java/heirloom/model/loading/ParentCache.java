package heirloom.model.loading;

import heirloom.model.RefusedException;
import heirloom.model.objects.ObjectFile;
import heirloom.model.storage.SafeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What one job has read while looking for parents, so that a parent of many children is read once. For one thread. */
final class ParentCache {
    private static final int MOST_NEIGHBOURS = 5000;

    private final Map<Path, Optional<ObjectFile>> files = new HashMap<>();
    private final Set<Path> listed = new HashSet<>();

    /** Returns the object at this path, or nothing if the file is something else. */
    Optional<ObjectFile> read(Path path) throws RefusedException {
        if (!files.containsKey(path)) {
            files.put(path, new ObjectFiles.Candidate(path, false).read());
        }
        return files.getOrDefault(path, Optional.empty());
    }

    /** Returns the files in a folder, the first time that it is asked. */
    List<Path> newlyListed(Path folder) {
        if (!listed.add(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MOST_NEIGHBOURS)
                    .filter(path ->
                            Files.isRegularFile(path) && !Files.isSymbolicLink(path) && !SafeFile.isScratch(path))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
