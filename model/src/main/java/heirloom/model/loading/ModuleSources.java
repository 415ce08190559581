package heirloom.model.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import heirloom.model.Problem;
import heirloom.model.classes.Library;
import heirloom.model.loading.ObjectFiles.Candidate;
import heirloom.model.modules.ModuleFile;
import heirloom.model.support.Lazy;
import heirloom.model.support.Parallel;
import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * All that one command's answer about classes rests on: the files at and beneath some paths, and whatever it has looked
 * for in the library. It can say later whether any of that has changed.
 */
public final class ModuleSources {
    private final List<Path> paths;
    private final Supplier<ClassLibrary> library;
    private final Consumer<Problem> failures;
    private final ChangeStamp stamps;
    private final int fewest;
    private final Lazy<List<Candidate>> files = new Lazy<>(this::list);
    private final Lazy<List<Long>> fileStamps = new Lazy<>(this::stampFiles);
    private final Set<Path> probed = ConcurrentHashMap.newKeySet();
    private final Map<String, Long> probes = new ConcurrentHashMap<>();

    /**
     * Takes the paths, and reads nothing yet.
     *
     * @param failures may be told from several threads
     * @param fewest how many files make it worth keeping anything about them
     */
    public ModuleSources(
            List<Path> paths, Supplier<ClassLibrary> library, Consumer<Problem> failures, Instant now, int fewest) {
        this.paths = List.copyOf(paths);
        this.library = library;
        this.failures = failures;
        this.fewest = fewest;
        stamps = new ChangeStamp(now);
    }

    List<Candidate> files() {
        return files.get();
    }

    /** Returns a {@link ChangeStamp} for each of the files. */
    List<Long> stamps() {
        return fileStamps.get();
    }

    boolean isWorthKeeping() {
        return files().size() >= fewest;
    }

    void report(Problem failure) {
        failures.accept(failure);
    }

    /** Returns the library, which notes each path that decides what it gives. */
    Library library() {
        return (name, user) -> {
            foldersFor(name, user)
                    .forEach(folder -> ClassLibrary.pathIn(folder, name).ifPresent(probed::add));
            if (user.addsFolders()) {
                probed.addAll(AddedFolders.projectMarks(user));
            }
            return library.get().find(name, user);
        };
    }

    List<Path> foldersFor(String name, ModuleFile user) {
        return library.get().foldersFor(name, user);
    }

    /** Returns the stamps of what has decided the library's answers. */
    Map<String, Long> probes() {
        List<Path> tops =
                paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        for (Path path : probed) {
            // A folder stands for all that it lacks, but not among the user's own files, where saves come and go.
            boolean own = tops.stream().anyMatch(path::startsWith);
            File witness = path.toFile();
            while (!own
                    && !witness.exists()
                    && witness.getParentFile() != null
                    && !Files.isSymbolicLink(witness.toPath())) {
                witness = witness.getParentFile();
            }
            probes.computeIfAbsent(witness.toString(), name -> stamps.of(Path.of(name)));
        }
        return new TreeMap<>(probes);
    }

    /** Says whether an earlier run's probes still hold. If so, this run's answer rests on them too. */
    boolean adopt(Map<String, Long> earlier) {
        for (Map.Entry<String, Long> probe : earlier.entrySet()) {
            if (!ChangeStamp.same(probe.getValue(), stamps.of(Path.of(probe.getKey())))) {
                return false;
            }
        }
        probes.putAll(earlier);
        return true;
    }

    /** Returns a name for these paths as they are spelled, this library, and this build of Heirloom. */
    Optional<String> key() {
        CodeSource code = ModuleSources.class.getProtectionDomain().getCodeSource();
        if (code == null || !paths.stream().allMatch(ChangeStamp::isSupported)) {
            return Optional.empty();
        }
        File build = new File(URLDecoder.decode(code.getLocation().getPath().replace("+", "%2B"), UTF_8));
        List<Object> parts = new ArrayList<>(List.of(build, build.lastModified(), build.length()));
        parts.addAll(library.get().folders());
        paths.forEach(path -> parts.addAll(List.of("", path, path.toAbsolutePath(), ObjectFiles.canonical(path))));
        return Optional.of(parts.stream().map(part -> part + "\0").collect(Collectors.joining()));
    }

    private List<Candidate> list() {
        return ObjectFiles.list(paths, failures);
    }

    private List<Long> stampFiles() {
        return Parallel.map(files(), file -> stamps.of(file.path()));
    }
}
