package heirloom.model.storage;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What one {@link Transaction} is about to replace, kept in a folder of its own so that another process can put it
 * back. The process that writes it holds a lock on the file {@code owner}, which the system frees if it is killed.
 *
 * <p>Each numbered file has five lines (the format and its version, the SHA-256 of all that follows, the file's URI,
 * the SHA-256 of the new bytes, and {@code replaced} or {@code created}) and then the old bytes. A file {@code done}
 * says that the transaction ended.
 */
final class Journal {
    private static final String HEADER = "heirloom-journal 1";

    /** Closing any channel to a file frees this process's lock on it, so its own journals must not be tried. */
    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel owner;
    private int count;

    /** One write: the bytes that the file had, if it existed, and the hash of those that it gets. */
    record Entry(Path file, Optional<Bytes> old, String newHash) {
        private static final String MOVED = "moved from ";

        /** A move has its origin in place of a hash. */
        static Entry ofMove(Path from, Path to) {
            return new Entry(to, Optional.empty(), MOVED + from.toUri().toASCIIString());
        }

        Optional<Path> origin() {
            return newHash.startsWith(MOVED)
                    ? Optional.of(Path.of(URI.create(newHash.substring(MOVED.length()))))
                    : Optional.empty();
        }
    }

    /** An entry whose old bytes are fetched only when they are needed, as a transaction may have thousands. */
    record Note(Path file, Source source) {
        interface Source {
            Entry entry() throws RefusedException;
        }
    }

    private Journal(Path folder, FileChannel owner) {
        this.folder = folder;
        this.owner = owner;
    }

    @SuppressWarnings("try") // The lock keeps another process from taking the new folder for an abandoned one.
    static Journal begin(Path dataFolder) throws RefusedException {
        Path all = PrivateFiles.folder(allIn(dataFolder));
        try (SafeFile lock = SafeFile.lock(all.resolve("all"))) {
            Path folder = PrivateFiles.folder(all.resolve(UUID.randomUUID().toString()));
            return claim(folder).orElseThrow(() -> new RefusedException(folder, "cannot lock it"));
        }
    }

    /** Takes over the journals of processes that have died. */
    @SuppressWarnings("try")
    static List<Journal> abandoned(Path dataFolder) throws RefusedException {
        Path all = allIn(dataFolder);
        List<Journal> found = new ArrayList<>();
        if (Files.isDirectory(all) && !PrivateFiles.list(all).isEmpty()) {
            try (SafeFile lock = SafeFile.lock(all.resolve("all"))) {
                for (Path folder : PrivateFiles.list(all)) {
                    claim(folder).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    void add(Entry entry) throws RefusedException {
        String body = String.join(
                "\n",
                entry.file().toUri().toASCIIString(),
                entry.newHash(),
                entry.old().isPresent() ? "replaced" : "created",
                entry.old().orElse(Bytes.EMPTY).latin1());
        SafeFile.write(
                folder.resolve(Integer.toString(count++)),
                Bytes.ofLatin1(String.join("\n", HEADER, hashOf(body), body)),
                SafeFile.Access.PRIVATE);
    }

    Path folder() {
        return folder;
    }

    /** Returns the writes of a transaction that did not end, in the order of their making, or refuses if any is damaged. */
    List<Note> unfinished() throws RefusedException {
        List<Note> notes = new ArrayList<>();
        for (int i = 0;
                !Files.exists(folder.resolve("done")) && Files.exists(folder.resolve(Integer.toString(i)));
                i++) {
            Path path = folder.resolve(Integer.toString(i));
            notes.add(new Note(read(path).file(), () -> read(path)));
        }
        return notes;
    }

    /** From now on nothing is put back. */
    void markDone() throws RefusedException {
        SafeFile.write(folder.resolve("done"), Bytes.EMPTY, SafeFile.Access.PRIVATE);
    }

    /** Deletes it. The first entry goes first, as a journal without that one reads as empty. */
    void discard() {
        try {
            Files.deleteIfExists(folder.resolve("0"));
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.deleteIfExists(file);
                }
            }
            Files.delete(folder);
        } catch (IOException e) {
            // The next start takes up what is left.
        } finally {
            release();
        }
    }

    /** Lets another process claim it. */
    void release() {
        try {
            owner.close();
        } catch (IOException e) {
            // The lock goes with the descriptor all the same.
        } finally {
            OWN.remove(folder);
        }
    }

    /** By its real path, so that this process knows its own journals however the data folder is spelt. */
    private static Path allIn(Path dataFolder) {
        return PrivateFiles.real(dataFolder.resolve("journal"));
    }

    private static Optional<Journal> claim(Path folder) {
        if (!OWN.add(folder)) {
            return Optional.empty();
        }
        try {
            FileChannel owner =
                    FileChannel.open(folder.resolve("owner"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (owner.tryLock() != null) {
                return Optional.of(new Journal(folder, owner));
            }
            owner.close();
        } catch (IOException e) {
            // Its owner has just deleted it.
        }
        OWN.remove(folder);
        return Optional.empty();
    }

    private static Entry read(Path path) throws RefusedException {
        try {
            String[] parts = Bytes.of(Files.readAllBytes(path)).latin1().split("\n", 3);
            if (parts.length < 3 || !parts[0].equals(HEADER) || !parts[1].equals(hashOf(parts[2]))) {
                throw new RefusedException(path, "it is damaged, or from a newer Heirloom");
            }
            String[] fields = parts[2].split("\n", 4);
            return new Entry(
                    Path.of(URI.create(fields[0])),
                    fields[2].equals("created") ? Optional.empty() : Optional.of(Bytes.ofLatin1(fields[3])),
                    fields[1]);
        } catch (IOException e) {
            throw new RefusedException(path, "cannot read it: " + IoErrors.describe(e));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new RefusedException(path, "it is damaged");
        }
    }

    private static String hashOf(String text) {
        return PrivateFiles.nameFor(Bytes.ofLatin1(text));
    }
}
