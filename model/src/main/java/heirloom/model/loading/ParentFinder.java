package heirloom.model.loading;

import heirloom.model.RefusedException;
import heirloom.model.family.Inheritance;
import heirloom.model.objects.ObjectFile;
import heirloom.model.support.SlashPaths;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the file that a child means by a parent's name. To the object that name is a shell command; here it is only
 * ever a path. Safe for several threads.
 */
public final class ParentFinder {
    private final List<Path> searchPath;
    private final Map<Path, Known> workspace = new ConcurrentHashMap<>();

    private record Known(Path path, Optional<String> identity, Optional<String> istate) {}

    /**
     * The outcome of a search.
     *
     * @param remark why nothing was found, or what is odd about the find; otherwise empty
     */
    record Found(Optional<ObjectFile> file, String remark) {}

    /**
     * The files that a search has passed over.
     *
     * @param reasons by real path, since several places can lead to one file
     * @param strangers the objects with another identity, in the order met
     */
    private record Rejections(Map<Path, String> reasons, List<ObjectFile> strangers) {
        void add(Path place, String reason) {
            reasons.putIfAbsent(ObjectFiles.canonical(place), place + " " + reason);
        }
    }

    /** Looks for bare names in these folders, after the child's own. */
    public ParentFinder(List<Path> searchPath) {
        this.searchPath = List.copyOf(searchPath);
    }

    /** Makes a file one of those among which a parent can be found by its identity. */
    void remember(ObjectFile file) {
        workspace.put(
                file.path().toAbsolutePath().normalize(), new Known(file.path(), file.identity(), file.headerIstate()));
    }

    /**
     * Tries the path from the child's folder, the name beside it, the search path, the same from its other parents'
     * folders, and then the identity.
     *
     * @param accepting whether another object in one of those places will do, if the recorded one is in none of them
     */
    Found find(ObjectFile child, String reference, ParentCache cache, boolean accepting) {
        Optional<String> identity = child.parentIdentity(reference);
        Path self = ObjectFiles.canonical(child.path());
        List<Path> places = places(child.path(), self, reference);
        Rejections rejected = new Rejections(new LinkedHashMap<>(), new ArrayList<>());
        for (Path place : places) {
            Optional<ObjectFile> file = read(cache, place, self, identity, rejected);
            if (file.isPresent()) {
                return found(child, reference, places, file.get());
            }
        }
        Rejections further = new Rejections(new LinkedHashMap<>(), rejected.strangers());
        for (Path relative : otherParents(child, self)) {
            for (Path place : places(relative, relative, reference)) {
                Optional<ObjectFile> file = read(cache, place, self, identity, further);
                if (file.isPresent()) {
                    return found(child, reference, places, file.get());
                }
            }
        }
        Optional<ObjectFile> successor = rejected.strangers().stream()
                .filter(stranger -> child.namedParents().stream()
                        .noneMatch(other -> child.parentIdentity(other).equals(stranger.identity())))
                .findFirst();
        if (accepting && successor.isPresent()) {
            return found(child, reference, places, successor.get());
        }
        String remedy = successor
                .map(file -> "; to take " + file.path() + " as the parent, run `" + Inheritance.ACCEPT_COMMAND
                        + "` on this file or its folder")
                .orElse("");
        if (identity.isPresent()) {
            cache.newlyListed(self.resolveSibling("")).forEach(this::meet);
        }
        Optional<String> istate = identity.flatMap(child::parentIstate);
        List<Known> namesakes = workspace.values().stream()
                .filter(known -> identity.isPresent() && known.identity().equals(identity))
                .sorted(Comparator.<Known, Boolean>comparing(
                                known -> !known.istate().equals(istate))
                        .thenComparing(known -> known.path().toString().length())
                        .thenComparing(Known::path))
                .toList();
        for (Known known : namesakes) {
            Optional<ObjectFile> file = read(cache, known.path(), self, identity, rejected);
            if (file.isPresent()) {
                return new Found(file, elsewhere(known.path()) + remedy);
            }
        }
        String reasons = String.join("; ", rejected.reasons().values());
        return new Found(
                Optional.empty(), (reasons.isEmpty() ? "put it beside this file, or on PATH" : reasons) + remedy);
    }

    private static Found found(ObjectFile child, String reference, List<Path> places, ObjectFile file) {
        int place = places.indexOf(file.path());
        boolean asWritten = child.searchesForParents() || place == 0 || (place > 0 && !reference.contains("/"));
        return new Found(Optional.of(file), asWritten ? "" : elsewhere(file.path()));
    }

    /** Returns a bare name if the search path finds that very file, or else the path from the child's folder. */
    String referenceTo(Path child, Path parent) {
        String name = String.valueOf(parent.getFileName());
        Optional<Path> onPath = searchPath.stream()
                .filter(Path::isAbsolute)
                .map(folder -> folder.resolve(name))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
        if (onPath.map(ObjectFiles::canonical).equals(Optional.of(parent))) {
            return name;
        }
        Path folder = ObjectFiles.canonical(ObjectFiles.canonical(child).resolveSibling(""));
        String way = SlashPaths.from(folder, parent);
        return way.startsWith("../") || parent.getFileSystem().getPath(way).isAbsolute() ? way : "./" + way;
    }

    /** An inherited manifest names its parent from the folder of the object that first had it. */
    private List<Path> otherParents(ObjectFile child, Path self) {
        List<Path> files = new ArrayList<>(List.of(self));
        Set<Path> folders = new HashSet<>(Set.of(self.resolveSibling("")));
        List<String> references = child.namedParents();
        for (int i = 0; i < files.size() && i <= references.size(); i++) {
            for (String reference : references) {
                places(files.get(i), files.get(i), reference).stream()
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .map(ObjectFiles::canonical)
                        .filter(file -> folders.add(file.resolveSibling("")))
                        .ifPresent(files::add);
            }
        }
        return files.subList(1, files.size());
    }

    /** A parent that was renamed is most likely still beside its child. */
    private void meet(Path neighbour) {
        try {
            if (!workspace.containsKey(neighbour)) {
                new ObjectFiles.Candidate(neighbour, false).read().ifPresent(this::remember);
            }
        } catch (RefusedException e) {
            // A damaged neighbour is nobody's parent.
        }
    }

    private static String elsewhere(Path place) {
        return "is not where Perl will look for it; Heirloom reads it from " + place;
    }

    private List<Path> places(Path child, Path realChild, String reference) {
        Optional<Path> path = pathOf(child, reference);
        Optional<Path> name = path.map(Path::getFileName);
        Set<Path> places = new LinkedHashSet<>();
        for (Optional<Path> relative : List.of(path, name)) {
            relative.ifPresent(found -> {
                places.add(child.resolveSibling(found).normalize());
                if (Files.isSymbolicLink(child)) {
                    places.add(realChild.resolveSibling(found).normalize());
                }
            });
        }
        name.ifPresent(found -> searchPath.forEach(folder -> places.add(folder.resolve(found))));
        return List.copyOf(places);
    }

    private static Optional<ObjectFile> read(
            ParentCache cache, Path place, Path self, Optional<String> identity, Rejections rejected) {
        if (!Files.isRegularFile(place) || ObjectFiles.canonical(place).equals(self)) {
            return Optional.empty();
        }
        try {
            Optional<ObjectFile> file = cache.read(place);
            Optional<String> actual = file.flatMap(ObjectFile::identity);
            if (identity.isEmpty() || actual.isEmpty() || actual.equals(identity)) {
                return file;
            }
            rejected.add(place, "is another object (its identity is " + actual.get() + ", not " + identity.get() + ")");
            file.ifPresent(rejected.strangers()::add);
        } catch (RefusedException e) {
            rejected.add(place, "cannot be used (" + e.problem().message() + ")");
        }
        return Optional.empty();
    }

    private static Optional<Path> pathOf(Path child, String text) {
        try {
            return Optional.of(child.getFileSystem().getPath(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
