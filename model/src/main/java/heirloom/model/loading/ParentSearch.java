package heirloom.model.loading;

import heirloom.model.RefusedException;
import heirloom.model.family.Inheritance;
import heirloom.model.loading.IdentityIndex.Known;
import heirloom.model.loading.ParentFinder.Found;
import heirloom.model.objects.Evidence;
import heirloom.model.objects.Evidence.Place;
import heirloom.model.objects.ObjectFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The search for one parent of one child, step by step, with the files that it has passed over. */
final class ParentSearch {
    /** A file that only its name speaks for must hold one in this many of the attributes that the manifest lists. */
    private static final int LEAST_SHARE = 3;

    private final ObjectFile child;
    private final String reference;
    private final List<Path> searchPath;
    private final ParentCache cache;
    private final Optional<String> identity;
    private final Path self;
    private final boolean searches;

    /** Why each file was passed over. The key is its real path, since several places can lead to one file. */
    private final Map<Path, String> reasons = new LinkedHashMap<>();

    /** The objects with another identity that are in the parent's place, in the order met. */
    private final List<Found> strangers = new ArrayList<>();

    /** The likely files that have no identity, though one is recorded. Any file that has it is better. */
    private final List<Found> unconfirmed = new ArrayList<>();

    /**
     * A file to try.
     *
     * @param reachable whether the child itself would find it there
     */
    private record Spot(Path path, Place place, boolean reachable) {}

    ParentSearch(ObjectFile child, String reference, List<Path> searchPath, ParentCache cache) {
        this.child = child;
        this.reference = reference;
        this.searchPath = searchPath;
        this.cache = cache;
        identity = child.parentIdentity(reference);
        self = cache.canonical(child.path());
        searches = child.searchesForParents();
    }

    /** Tries where the child itself would look. Short commands come this way, and each lambda would slow their start. */
    Optional<Found> whereItsNameLeads() {
        for (Spot spot : spots(child.path(), self, reference)) {
            Optional<Found> found = spot.reachable() ? attempt(spot) : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Tries where its other names lead, then its file name, and then the same from the other parents' folders. */
    Optional<Found> nearby() {
        return first(underOtherNames())
                .or(() -> first(spots(child.path(), self, reference).stream().filter(spot -> !spot.reachable())))
                .or(() -> first(otherParents().stream()
                        .flatMap(relative -> spots(relative, relative, reference).stream())
                        .map(spot -> new Spot(spot.path(), Place.OTHER_PARENT, searches))));
    }

    /** Tries each library folder, with as much of the end of the recorded path as it has. */
    Optional<Found> inLibraries() {
        List<Path> tails = new ArrayList<>();
        pathOf(reference).map(Path::normalize).ifPresent(path -> {
            for (int start = 0; start < path.getNameCount(); start++) {
                tails.add(path.subpath(start, path.getNameCount()));
            }
        });
        tails.removeIf(tail -> tail.startsWith(".."));
        return first(cache.libraries().stream()
                .flatMap(folder -> tails.stream().map(tail -> new Spot(folder.resolve(tail), Place.LIBRARY, false))));
    }

    /** Tries the files that have the recorded identity, whatever they are called. */
    Optional<Found> byIdentity(IdentityIndex index) {
        return identity.flatMap(wanted -> first(likeliestFirst(index.near(self, wanted, cache))
                        .map(path -> new Spot(path, isBeside(path) ? Place.BESIDE : Place.OPEN, false)))
                .or(() -> first(cache.libraries().stream()
                        .flatMap(folder -> likeliestFirst(index.in(folder, wanted, cache)))
                        .map(path -> new Spot(path, Place.LIBRARY, false)))));
    }

    Optional<Found> unconfirmed() {
        return unconfirmed.stream().findFirst();
    }

    /** Returns another object that is in the parent's place, and is not a parent already. */
    Optional<Found> successor() {
        return strangers.stream()
                .filter(stranger -> child.namedParents().stream()
                        .noneMatch(other -> child.parentIdentity(other)
                                .equals(stranger.file().flatMap(ObjectFile::identity))))
                .findFirst();
    }

    Found failure() {
        String why = reasons.isEmpty()
                ? "put it beside this file, on PATH, or in a library folder"
                : String.join("; ", reasons.values());
        return new Found(Optional.empty(), why + remedy(), Optional.empty());
    }

    private String remedy() {
        return successor()
                .flatMap(Found::file)
                .map(file -> "; to take " + file.path() + " as the parent, run `" + Inheritance.ACCEPT_COMMAND
                        + "` on this file or its folder")
                .orElse("");
    }

    private Optional<Found> first(Stream<Spot> spots) {
        for (Spot spot : spots.toList()) {
            Optional<Found> found = attempt(spot);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Found> attempt(Spot spot) {
        if (!cache.isFile(spot.path()) || cache.canonical(spot.path()).equals(self)) {
            return Optional.empty();
        }
        try {
            Optional<ObjectFile> file = cache.read(spot.path());
            return file.isPresent() ? judge(file.get(), spot) : Optional.empty();
        } catch (RefusedException e) {
            reject(spot, "cannot be used (" + e.problem().message() + ")");
            return Optional.empty();
        }
    }

    private Optional<Found> judge(ObjectFile file, Spot spot) {
        Optional<String> actual = file.identity();
        if (identity.isPresent() && actual.equals(identity)) {
            Found found = found(file, spot, true);
            return Optional.of(
                    spot.reachable() ? found : new Found(found.file(), found.remark() + remedy(), found.evidence()));
        } else if (identity.isPresent() && actual.isPresent()) {
            reject(spot, "is another object (its identity is " + actual.get() + ", not " + identity.get() + ")");
            if (spot.place() != Place.LIBRARY && spot.place() != Place.OTHER_NAME) {
                strangers.add(found(file, spot, false));
            }
        } else if (spot.reachable()) {
            return Optional.of(found(file, spot, false));
        } else if (actual.isPresent() && actual.equals(child.identity())) {
            reject(spot, "is a copy of this object");
        } else if (!resemblesManifest(file)) {
            reject(spot, "has its name, but too few of the attributes that came from it");
        } else if (identity.isEmpty()) {
            return Optional.of(found(file, spot, false));
        } else if (spot.place() == Place.LIBRARY) {
            reject(spot, "has its name, but not the recorded identity");
        } else {
            unconfirmed.add(found(file, spot, false));
        }
        return Optional.empty();
    }

    private void reject(Spot spot, String reason) {
        if (spot.place() != Place.OTHER_PARENT && spot.place() != Place.OTHER_NAME) {
            reasons.putIfAbsent(cache.canonical(spot.path()), spot.path() + " " + reason);
        }
    }

    private static Found found(ObjectFile file, Spot spot, boolean identified) {
        Evidence evidence = new Evidence(spot.place(), identified);
        String remark = spot.reachable()
                ? ""
                : "is not where Perl will look for it; Heirloom reads it from " + file.path() + " (" + evidence.words()
                        + ")";
        return new Found(Optional.of(file), remark, Optional.of(evidence));
    }

    /** A namesake that merely inherits those attributes too does not count. */
    private boolean resemblesManifest(ObjectFile file) {
        List<String> listed = child.manifest(reference).hashes().keySet().stream()
                .filter(name -> !name.isEmpty() && !name.startsWith("parent::"))
                .toList();
        Set<String> own = new HashSet<>(file.stored().keySet());
        file.namedParents()
                .forEach(above -> own.removeAll(file.manifest(above).hashes().keySet()));
        return listed.stream().filter(own::contains).count() * LEAST_SHARE >= listed.size();
    }

    /** The version that the child last updated from comes first. */
    private Stream<Path> likeliestFirst(Stream<Known> files) {
        Optional<String> istate = identity.flatMap(child::parentIstate);
        return files.sorted(Comparator.<Known, Boolean>comparing(
                                known -> !known.istate().equals(istate))
                        .thenComparing(known -> known.path().toString().length())
                        .thenComparing(Known::path))
                .map(Known::path);
    }

    private boolean isBeside(Path file) {
        return cache.canonical(file).resolveSibling("").equals(self.resolveSibling(""));
    }

    private Stream<Spot> underOtherNames() {
        return identity.stream()
                .flatMap(wanted -> child.parentsWithIdentity(wanted).stream())
                .filter(other -> !other.equals(reference))
                .flatMap(other -> spots(child.path(), self, other).stream())
                .filter(Spot::reachable)
                .map(spot -> new Spot(spot.path(), Place.OTHER_NAME, false));
    }

    /** An inherited manifest names its parent from the folder of the object that first had it. */
    private List<Path> otherParents() {
        List<String> references = child.namedParents();
        return cache.relatives(self.resolveSibling(""), references, () -> {
            List<Path> files = new ArrayList<>(List.of(self));
            Set<Path> folders = new HashSet<>(Set.of(self.resolveSibling("")));
            for (int i = 0; i < files.size() && i <= references.size(); i++) {
                for (String other : references) {
                    spots(files.get(i), files.get(i), other).stream()
                            .map(Spot::path)
                            .filter(cache::isFile)
                            .findFirst()
                            .map(cache::canonical)
                            .filter(file -> folders.add(file.resolveSibling("")))
                            .ifPresent(files::add);
                }
            }
            return files.subList(1, files.size());
        });
    }

    /** Returns the path from a file's folder, the name beside that file, and the name on the search path. */
    private List<Spot> spots(Path from, Path realFrom, String name) {
        Path path = pathOf(name).orElse(null);
        Path last = path == null ? null : path.getFileName();
        if (path == null || last == null) {
            return List.of();
        }
        boolean bare = !name.contains("/");
        boolean searched = searches || bare;
        boolean linked = !from.equals(realFrom) && Files.isSymbolicLink(from);
        Place written = bare ? Place.BESIDE : Place.AS_WRITTEN;
        List<Spot> spots = new ArrayList<>();
        spots.add(new Spot(from.resolveSibling(path).normalize(), written, true));
        if (linked) {
            spots.add(new Spot(realFrom.resolveSibling(path).normalize(), written, searched));
        }
        spots.add(new Spot(from.resolveSibling(last).normalize(), Place.BESIDE, searched));
        if (linked) {
            spots.add(new Spot(realFrom.resolveSibling(last).normalize(), Place.BESIDE, searched));
        }
        for (Path folder : searchPath) {
            spots.add(new Spot(folder.resolve(last), Place.SEARCH_PATH, searched));
        }
        return spots;
    }

    private Optional<Path> pathOf(String text) {
        try {
            return Optional.of(child.path().getFileSystem().getPath(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
