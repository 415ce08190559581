package heirloom.model.workspace;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.loading.FileRelatives;
import heirloom.model.loading.ObjectLoader;
import heirloom.model.loading.ParentFinder;
import heirloom.model.loading.ParentSurvey;
import heirloom.model.objects.PerlObject;
import heirloom.model.runtime.Environment;
import heirloom.model.runtime.Perl;
import heirloom.model.runtime.Verifier;
import heirloom.model.storage.Cache;
import heirloom.model.storage.FolderList;
import heirloom.model.storage.History;
import heirloom.model.storage.HistoryRecorder;
import heirloom.model.storage.SafeFile;
import heirloom.model.storage.SaveWarmUp;
import heirloom.model.storage.Transaction;
import heirloom.model.storage.TrustedFolders;
import heirloom.model.storage.UserFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/**
 * The files that are open together. Among them a parent that has moved can be found by its identity. In a trusted
 * folder, its store has Perl load each new version before saving it.
 */
public final class Workspace {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final List<Path> searchPath;
    private final ParentFinder finder;
    private final Perl perl;
    private final Path configFolder;
    private final Path dataFolder;
    private final Path cacheFolder;
    private final History history;
    private final HistoryRecorder recorder;
    private final Queue<String> warnings;
    private final ObjectStore store;
    private final Set<Path> verified = ConcurrentHashMap.newKeySet();

    /** Looks for Perl and for parents in the folders of the search path. */
    public Workspace(List<Path> searchPath, Path configFolder, Path dataFolder) {
        this(searchPath, configFolder, dataFolder, dataFolder.resolve("cache"));
    }

    private Workspace(List<Path> searchPath, Path configFolder, Path dataFolder, Path cacheFolder) {
        this.cacheFolder = cacheFolder;
        this.dataFolder = dataFolder;
        warnings = new ConcurrentLinkedQueue<>();
        history = new History(dataFolder);
        recorder = new HistoryRecorder(Optional.of(history), warnings::add);
        this.searchPath = List.copyOf(searchPath);
        this.configFolder = configFolder;
        finder = new ParentFinder(searchPath, () -> libraryFolders().read().orElse(List.of()));
        perl = new Perl(searchPath, new TrustedFolders(configFolder));
        store = newStore();
    }

    private Workspace(Workspace other, ParentFinder finder) {
        this.finder = finder;
        dataFolder = other.dataFolder;
        cacheFolder = other.cacheFolder;
        warnings = other.warnings;
        history = other.history;
        recorder = other.recorder;
        searchPath = other.searchPath;
        configFolder = other.configFolder;
        perl = other.perl;
        store = newStore();
    }

    /** Returns a workspace that looks for the parents of objects in these folders, before the user's library folders. */
    public Workspace withLibraries(List<Path> first) {
        return first.isEmpty() ? this : new Workspace(this, finder.withLibraries(first));
    }

    private ObjectStore newStore() {
        Verifier verifier = new Verifier(perl, PATIENCE);
        return new ObjectStore(
                finder,
                (original, changed, file) -> {
                    verified.remove(original.file());
                    if (verifier.verify(original, changed, file)) {
                        verified.add(original.file());
                    }
                },
                recorder);
    }

    /** Returns a workspace with this user's settings and {@code PATH}. */
    public static Workspace ofUser() {
        return new Workspace(systemPath(), UserFolders.config(), UserFolders.data(), UserFolders.cache());
    }

    /** Returns the folders of {@code PATH}. */
    public static List<Path> systemPath() {
        return Environment.searchPath();
    }

    public ObjectStore store() {
        return store;
    }

    public Perl perl() {
        return perl;
    }

    /** Returns the library of these folders, and then the user's library folders, which by default are Perl's own. */
    public ClassLibrary library(List<Path> first) {
        List<Path> usual = libraryFolders().read().orElseGet(perl::libraryFolders);
        return new ClassLibrary(Stream.concat(first.stream().map(Path::toAbsolutePath), usual.stream())
                .toList());
    }

    /** Returns the folders that the user has set in place of Perl's own. */
    public FolderList libraryFolders() {
        return new FolderList(configFolder.resolve("library-folders"), "library folders");
    }

    /** Locks a file of the user's for saving. */
    public SafeFile lock(Path file) throws RefusedException {
        return SafeFile.lock(file, recorder);
    }

    public Path dataFolder() {
        return dataFolder;
    }

    /** Returns the user's cache for one kind of result. */
    public Cache cache(String name) {
        return new Cache(cacheFolder.resolve(name));
    }

    public History history() {
        return history;
    }

    /** Begins writes to several files that happen all or not at all. */
    public Transaction transaction() {
        return Transaction.begin(dataFolder, recorder);
    }

    /** Takes back the changes to several files that a kill cut short, and returns what the user should know. */
    public List<String> recoverTransactions() {
        return Transaction.recover(dataFolder, recorder);
    }

    /** Notes something that went wrong beside the main work, for {@link #takeWarnings}. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Returns what has gone wrong with the history or the journal since the last call. */
    public List<String> takeWarnings() {
        return Stream.generate(warnings::poll).takeWhile(Objects::nonNull).toList();
    }

    /** Keeps both sides of a change that another program has made. A deleted file has only the old one. */
    public void noteOutsideChange(Path file, Bytes before, Optional<Bytes> after) {
        try {
            history.keep(file, before, History.Reason.OVERTAKEN);
            if (after.isPresent()) {
                history.keep(file, after.get(), History.Reason.OUTSIDE);
            }
        } catch (RefusedException e) {
            warnings.add("the change is not in the history: " + e.problem().message());
        }
    }

    /** Writes a file that the user has chosen, whether or not it exists. */
    public void write(Path file, Bytes bytes, SafeFile.Access access) throws RefusedException {
        try (SafeFile safe = lock(file)) {
            safe.put(bytes, access);
        }
    }

    /** In a trusted folder, has Perl load a version as a save would, and refuses it for a fault that the original lacks. */
    public void verify(PerlObject original, PerlObject changed, SafeFile file) throws RefusedException {
        store().inspect(original, changed, file);
    }

    /** Says whether Perl agreed to the last version of this object that was saved. */
    public boolean wasVerified(PerlObject object) {
        return verified.contains(object.file());
    }

    /** Returns the path if it exists, or else the file of that name on the search path or in a library folder. */
    public Path program(Path name) {
        return Files.exists(name) || name.getNameCount() > 1
                ? name
                : Stream.concat(searchPath.stream(), finder.libraries().stream())
                        .map(folder -> folder.resolve(name))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .orElse(name);
    }

    /** Returns the way to parents for one job. */
    public FileRelatives relatives() {
        return new FileRelatives(finder);
    }

    /** Returns what finds the missing parents for one scan. */
    public ParentSurvey parentSurvey() {
        return new ParentSurvey(finder);
    }

    /** Returns a loader for one job. */
    public ObjectLoader loader() {
        return new ObjectLoader(finder);
    }

    /** Keeps other programs from saving a file while some work reads, changes and saves it. */
    @SuppressWarnings("try") // They are only held.
    public <T> T exclusively(Path file, Work<T> work) throws RefusedException {
        try (SaveWarmUp warmUp = new SaveWarmUp();
                SafeFile lock = lock(file)) {
            return work.run();
        }
    }

    /** Work that may be refused. */
    public interface Work<T> {
        T run() throws RefusedException;
    }
}
