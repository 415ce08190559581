package heirloom.model.loading;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.SourceNames;
import heirloom.model.objects.NotAnObjectException;
import heirloom.model.objects.ObjectFile;
import heirloom.model.storage.IoErrors;
import heirloom.model.storage.SafeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds and reads files that may be objects. */
public final class ObjectFiles {
    public static final int LARGEST_FILE = 64 << 20;

    /** The file that marks a folder as an unpacked object. */
    public static final String UNPACKED_INDEX = ".heirloom.json";

    private static final int MOST_FILES = 100_000;
    private static final int DEEPEST_FOLDER = 256;
    private static final Set<String> SKIPPED_FOLDERS = Set.of(".git", ".hg", ".svn");

    private ObjectFiles() {}

    /**
     * A file to look at.
     *
     * @param named whether the user named it, and so expects an object; otherwise it was met in a folder
     */
    public record Candidate(Path path, boolean named) {
        /** Says whether this is a Perl module or script. An object is none, whatever its name, and even if it is damaged. */
        public boolean isModule() {
            try {
                return isPerl() && new Candidate(path, false).read().isEmpty();
            } catch (RefusedException e) {
                // Damage has a line; a file that could not be read at all has none.
                return e.problem().line() == 0;
            }
        }

        /** Says whether it is to be read as a module, should it prove to be no object. */
        boolean isPerl() throws RefusedException {
            if (SourceNames.isModule(path) || (named && SourceNames.hasScriptExtension(path))) {
                return true;
            }
            return Files.isRegularFile(path) && SourceNames.isScript(path, head(path)) && (named || !isAttribute());
        }

        /** An unpacked object's attributes are pieces of a program, each in the folder of its namespace. */
        private boolean isAttribute() {
            return Stream.iterate(path.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
                    .limit(2)
                    .anyMatch(folder -> Files.isRegularFile(folder.resolve(UNPACKED_INDEX)));
        }

        public ModuleFile readModule() throws RefusedException {
            return ModuleFile.parse(path, bytes(path));
        }

        /**
         * Reads a module or script, or returns nothing for any other file. A file that was named is one, whatever
         * its name ends in. An object holds no class, but a damaged one is refused, so that no walk passes it in silence.
         */
        public Optional<ModuleFile> readIfModule() throws RefusedException {
            if (named || SourceNames.isModule(path)) {
                Bytes bytes = bytes(path);
                if (named
                        || !ObjectFile.mayBeObject(bytes.slice(0, Math.min(bytes.length(), ObjectFile.HEAD_LENGTH)))) {
                    return Optional.of(ModuleFile.parse(path, bytes));
                }
            }
            if (isModule()) {
                return Optional.of(readModule());
            }
            read();
            return Optional.empty();
        }

        /** Reads the file, or returns nothing for one that was met in a folder and is something else. */
        public Optional<ObjectFile> read() throws RefusedException {
            return read(false);
        }

        /** A file that will be kept shares its values with others. */
        Optional<ObjectFile> read(boolean kept) throws RefusedException {
            try {
                return named || startsLikeObject(path)
                        ? Optional.of(ObjectFile.parse(path, bytes(path), kept))
                        : Optional.empty();
            } catch (NotAnObjectException e) {
                if (named) {
                    throw e;
                }
                return Optional.empty();
            }
        }
    }

    /** Says whether a file that holds these bytes is a Perl module or script. */
    public static boolean isModule(Path path, Bytes bytes) {
        try {
            ObjectFile.parse(path, bytes);
            return false;
        } catch (NotAnObjectException e) {
            return SourceNames.isModule(path)
                    || SourceNames.hasScriptExtension(path)
                    || SourceNames.isScript(path, bytes);
        } catch (RefusedException e) {
            return SourceNames.isModule(path);
        }
    }

    /** Refuses bytes that could not be read again. */
    public static Bytes withinLimit(Path path, Bytes bytes) throws RefusedException {
        if (bytes.length() > LARGEST_FILE) {
            throw new RefusedException(path, "not saved: it would be larger than the limit of 64 MiB");
        }
        return bytes;
    }

    /**
     * Refuses a file that is no object, before a lock is made beside it. Only its head is judged, as a save in place
     * may be under way.
     */
    public static void requireObjectHead(Path path) throws RefusedException {
        if (!startsLikeObject(path)) {
            read(path);
        }
    }

    /** Reads one object's file. */
    public static ObjectFile read(Path path) throws RefusedException {
        return ObjectFile.parse(path, bytes(path));
    }

    /** Reads any ordinary file, up to the largest size that an object may have. */
    public static Bytes bytes(Path path) throws RefusedException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new RefusedException(path, attributes.isDirectory() ? "it is a folder" : "not an ordinary file");
            } else if (attributes.size() > LARGEST_FILE) {
                throw new RefusedException(path, "the file is larger than the limit of 64 MiB");
            }
            // As Latin-1, the array that is read becomes the string, with no copy.
            return Bytes.ofLatin1(Files.readString(path, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new RefusedException(unreadable(path, e));
        }
    }

    /** Lists the files at and beneath these paths, each folder's sorted. A file reached by links is listed once. */
    public static List<Candidate> list(List<Path> paths, Consumer<Problem> failures) {
        Map<Object, Candidate> found = new LinkedHashMap<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                walk(path, failures).entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.naturalOrder()))
                        .forEach(entry -> found.putIfAbsent(entry.getKey(), new Candidate(entry.getValue(), false)));
                continue;
            }
            try {
                Object key = keyOf(path, Files.readAttributes(path, BasicFileAttributes.class));
                found.merge(key, new Candidate(path, true), (first, second) -> first.named() ? first : second);
            } catch (IOException e) {
                failures.accept(unreadable(path, e));
            }
        }
        return List.copyOf(found.values());
    }

    /** Returns the ordinary files in one folder, but for those of a save. */
    public static Set<Path> directlyIn(Path folder) throws RefusedException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(path -> !SafeFile.isScratch(path) && Files.isRegularFile(path))
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new RefusedException(unreadable(folder, e));
        }
    }

    private static Map<Object, Path> walk(Path folder, Consumer<Problem> failures) {
        Map<Object, Path> files = new LinkedHashMap<>();
        Comparator<Path> preference = Comparator.<Path, Boolean>comparing(Files::isSymbolicLink)
                .thenComparingInt(Path::getNameCount)
                .thenComparing(Comparator.naturalOrder());
        Set<Object> entered = new HashSet<>();
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                boolean skip = !path.equals(folder) && SKIPPED_FOLDERS.contains(String.valueOf(path.getFileName()));
                // Links between folders could otherwise lead to the same ones more times than can be counted.
                boolean again = !entered.add(keyOf(path, attributes)) && Files.isSymbolicLink(path);
                return skip || again ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !SafeFile.isScratch(path)) {
                    files.merge(keyOf(path, attributes), path, (a, b) -> preference.compare(a, b) <= 0 ? a : b);
                } else if (attributes.isDirectory()) {
                    failures.accept(
                            Problem.error(path, 0, "folders are nested deeper than the limit of " + DEEPEST_FOLDER));
                }
                if (files.size() > MOST_FILES) {
                    files.clear();
                    failures.accept(Problem.error(
                            folder, 0, "it holds more files than the limit of 100,000; open a folder within it"));
                    return FileVisitResult.TERMINATE;
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException e) {
                if (!(e instanceof FileSystemLoopException)) {
                    failures.accept(unreadable(path, e));
                }
                return FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST_FOLDER, visitor);
        } catch (IOException e) {
            failures.accept(unreadable(folder, e));
        }
        return files;
    }

    /** Returns something that changes whenever the file does, or the empty string if there is no such file. */
    public static String stamp(Path path) {
        try {
            boolean posix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
            BasicFileAttributes facts = posix
                    ? Files.readAttributes(path, PosixFileAttributes.class)
                    : Files.readAttributes(path, BasicFileAttributes.class);
            return facts.isRegularFile()
                    ? (facts instanceof PosixFileAttributes mode
                                    ? mode.permissions().contains(PosixFilePermission.OWNER_WRITE)
                                    : Files.isWritable(path))
                            + " " + facts.fileKey() + " "
                            + facts.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + facts.size()
                    : "";
        } catch (IOException e) {
            return "";
        }
    }

    /** Returns the path with its links followed, by which two names for one file compare equal. */
    public static Path canonical(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    private static Object keyOf(Path path, BasicFileAttributes attributes) {
        return Objects.requireNonNullElseGet(attributes.fileKey(), () -> canonical(path));
    }

    /** Opening a FIFO would wait for a writer. */
    static boolean startsLikeObject(Path path) throws RefusedException {
        return Files.isRegularFile(path) && ObjectFile.mayBeObject(head(path));
    }

    private static Bytes head(Path path) throws RefusedException {
        try (InputStream in = Files.newInputStream(path)) {
            return Bytes.of(in.readNBytes(ObjectFile.HEAD_LENGTH));
        } catch (IOException e) {
            throw new RefusedException(unreadable(path, e));
        }
    }

    private static Problem unreadable(Path path, IOException e) {
        return Problem.error(path, 0, "cannot read it: " + IoErrors.describe(e));
    }
}
