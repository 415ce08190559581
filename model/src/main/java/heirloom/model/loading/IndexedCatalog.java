package heirloom.model.loading;

import heirloom.model.RefusedException;
import heirloom.model.classes.Catalog;
import heirloom.model.modules.ModuleFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A catalog from an index. The files are read as they are now. */
final class IndexedCatalog implements Catalog {
    private final Map<String, List<String>> byPackage = new HashMap<>();
    private final Set<String> opened = new HashSet<>();
    private final Set<String> fetched = new HashSet<>();

    IndexedCatalog(ModuleIndex index) {
        add(index.given(), opened);
        add(index.fetched(), fetched);
    }

    @Override
    public List<Path> filesWith(String packageName) {
        return byPackage.getOrDefault(packageName, List.of()).stream()
                .map(Path::of)
                .toList();
    }

    @Override
    public Optional<ModuleFile> read(Path file) {
        try {
            return isOpened(file) || fetched.contains(file.toString())
                    ? Optional.of(ModuleFile.parse(file, ObjectFiles.bytes(file)))
                    : Optional.empty();
        } catch (RefusedException e) {
            // It has changed, which the check of the index finds and reports.
            return Optional.empty();
        }
    }

    @Override
    public boolean isOpened(Path file) {
        return opened.contains(file.toString());
    }

    private void add(List<ModuleIndex.Entry> entries, Set<String> paths) {
        for (ModuleIndex.Entry entry : entries) {
            for (String name : entry.packages()) {
                paths.add(entry.path());
                byPackage.computeIfAbsent(name, key -> new ArrayList<>(1)).add(entry.path());
            }
        }
    }
}
