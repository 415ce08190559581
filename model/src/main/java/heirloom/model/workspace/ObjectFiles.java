package heirloom.model.workspace;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.NotAnObjectException;
import heirloom.model.objects.ObjectFile;
import heirloom.model.storage.IoErrors;
import heirloom.model.storage.SafeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Finds and reads files that may be objects. */
public final class ObjectFiles {
    private static final long LARGEST_FILE = 64L << 20;
    private static final Set<String> SKIPPED_FOLDERS = Set.of(".git", ".hg", ".svn");

    private ObjectFiles() {}

    /**
     * A file to look at.
     *
     * @param named whether the user named it, and so expects an object; otherwise it was met in a folder
     */
    public record Candidate(Path path, boolean named) {
        /** Says whether this is a Perl module. An object is none, whatever its name. */
        public boolean isModule() {
            try {
                return String.valueOf(path.getFileName()).endsWith(".pm")
                        && new Candidate(path, false).read().isEmpty();
            } catch (RefusedException e) {
                return false;
            }
        }

        public ModuleFile readModule() throws RefusedException {
            return ModuleFile.parse(path, bytes(path));
        }

        /** Reads the file, or returns nothing for one that was met in a folder and is something else. */
        public Optional<ObjectFile> read() throws RefusedException {
            try {
                return named || startsLikeObject(path) ? Optional.of(ObjectFiles.read(path)) : Optional.empty();
            } catch (NotAnObjectException e) {
                if (named) {
                    throw e;
                }
                return Optional.empty();
            }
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
            return Bytes.of(Files.readAllBytes(path));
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

    private static Map<Object, Path> walk(Path folder, Consumer<Problem> failures) {
        Map<Object, Path> files = new LinkedHashMap<>();
        Comparator<Path> preference = Comparator.<Path, Boolean>comparing(Files::isSymbolicLink)
                .thenComparingInt(Path::getNameCount)
                .thenComparing(Comparator.naturalOrder());
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                boolean skip = !path.equals(folder) && SKIPPED_FOLDERS.contains(String.valueOf(path.getFileName()));
                return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !SafeFile.isScratch(path)) {
                    files.merge(keyOf(path, attributes), path, (a, b) -> preference.compare(a, b) <= 0 ? a : b);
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
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        } catch (IOException e) {
            failures.accept(unreadable(folder, e));
        }
        return files;
    }

    /** Returns something that changes whenever the file does, or the empty string if there is no such file. */
    public static String stamp(Path path) {
        try {
            BasicFileAttributes facts = Files.readAttributes(path, BasicFileAttributes.class);
            return facts.isRegularFile()
                    ? facts.fileKey() + " " + facts.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + facts.size()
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

    private static boolean startsLikeObject(Path path) throws RefusedException {
        try (InputStream in = Files.newInputStream(path)) {
            return ObjectFile.mayBeObject(Bytes.of(in.readNBytes(ObjectFile.HEAD_LENGTH)));
        } catch (IOException e) {
            throw new RefusedException(unreadable(path, e));
        }
    }

    private static Problem unreadable(Path path, IOException e) {
        return Problem.error(path, 0, "cannot read it: " + IoErrors.describe(e));
    }
}
