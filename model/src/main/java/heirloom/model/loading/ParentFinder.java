package heirloom.model.loading;

import heirloom.model.objects.Evidence;
import heirloom.model.objects.ObjectFile;
import heirloom.model.support.SlashPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds the file that a child means by a parent's name. To the object that name is a shell command; here it is only ever
 * a path. Safe for several threads.
 */
public final class ParentFinder {
    private final List<Path> searchPath;
    private final Supplier<List<Path>> libraries;
    private final IdentityIndex index;
    private final boolean searchesIdentities;

    /**
     * The outcome of a search.
     *
     * @param remark why nothing was found, or what is odd about the find; otherwise empty
     */
    record Found(Optional<ObjectFile> file, String remark, Optional<Evidence> evidence) {}

    /** Looks for bare names in these folders, after the child's own. */
    public ParentFinder(List<Path> searchPath) {
        this(searchPath, List::of);
    }

    /** Also looks in library folders, which each job asks for anew. */
    public ParentFinder(List<Path> searchPath, Supplier<List<Path>> libraries) {
        this(List.copyOf(searchPath), libraries, new IdentityIndex(), true);
    }

    private ParentFinder(
            List<Path> searchPath, Supplier<List<Path>> libraries, IdentityIndex index, boolean searchesIdentities) {
        this.searchPath = searchPath;
        this.libraries = libraries;
        this.index = index;
        this.searchesIdentities = searchesIdentities;
    }

    /** Returns a finder that knows the same files, and has these library folders before the others. */
    public ParentFinder withLibraries(List<Path> first) {
        return new ParentFinder(
                searchPath,
                () -> Stream.concat(
                                first.stream()
                                        .map(folder -> folder.toAbsolutePath().normalize()),
                                libraries.get().stream())
                        .toList(),
                index,
                searchesIdentities);
    }

    /** Returns a finder that goes by paths and names alone, for while the identities are still being gathered. */
    ParentFinder byNameOnly() {
        return new ParentFinder(searchPath, libraries, index, false);
    }

    public List<Path> libraries() {
        return libraries.get();
    }

    ParentCache newCache() {
        return new ParentCache(libraries);
    }

    /** Makes a file one of those among which a parent can be found by its identity. */
    void remember(ObjectFile file) {
        index.rememberOpen(file);
    }

    /**
     * Looks in the order that docs/format.md gives.
     *
     * @param accepting whether another object in the parent's place will do, if the recorded one is in none of its places
     */
    Found find(ObjectFile child, String reference, ParentCache cache, boolean accepting) {
        ParentSearch search = new ParentSearch(child, reference, searchPath, cache);
        Optional<Found> usual = search.whereItsNameLeads();
        if (usual.isPresent()) {
            // A relative that has lost its way to a parent of an open object can then find it by identity.
            index.rememberParent(child, usual.get().file().orElseThrow());
            return usual.get();
        }
        return search.nearby()
                .or(() -> accepting ? search.successor() : Optional.empty())
                .or(search::inLibraries)
                .or(() -> searchesIdentities ? search.byIdentity(index) : Optional.empty())
                .or(search::unconfirmed)
                .orElseGet(search::failure);
    }

    /** Says whether a file other than this child has an identity, wherever a search by identity would look. */
    boolean knows(String identity, Path child, ParentCache cache) {
        Path self = cache.canonical(child);
        return Stream.concat(
                        index.near(self, identity, cache),
                        cache.libraries().stream().flatMap(folder -> index.in(folder, identity, cache)))
                .anyMatch(known -> !cache.canonical(known.path()).equals(self));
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
}
