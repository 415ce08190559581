package heirloom.model.storage;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.support.Chunks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Earlier versions of the user's files. Each content is stored once, compressed, under its hash, and each file has a log
 * of hashes. Several processes may use it at once.
 */
public final class History {
    public static final Duration OLDEST = Duration.ofDays(90);
    public static final long MOST_BYTES = 512L << 20;

    private static final Duration BETWEEN_SWEEPS = Duration.ofDays(1);

    private final Path folder;
    private final Clock clock;
    private final long mostBytes;

    /** Why a version was kept. */
    public enum Reason {
        /** Heirloom wrote over it. */
        REPLACED,
        /** Another program changed or deleted it. */
        OVERTAKEN,
        /** Another program wrote it. */
        OUTSIDE
    }

    /** One version, and when it was kept. */
    public record Version(Instant time, String hash, int size, Reason reason) {
        public boolean holds(Bytes bytes) {
            return size == bytes.length() && hash.equals(PrivateFiles.nameFor(bytes));
        }
    }

    /** A file that may be damaged, and the version that it had before. */
    public record Interrupted(Path file, Version old) {}

    public History(Path dataFolder) {
        this(dataFolder, Clock.systemUTC(), MOST_BYTES);
    }

    History(Path dataFolder, Clock clock, long mostBytes) {
        this.folder = dataFolder.resolve("history");
        this.clock = clock;
        this.mostBytes = mostBytes;
    }

    /** Adds a version, unless it is the newest there already. */
    public void keep(Path file, Bytes bytes, Reason reason) throws RefusedException {
        Version version = new Version(clock.instant(), PrivateFiles.nameFor(bytes), bytes.length(), reason);
        try (SafeFile usage = lock()) {
            HistoryLog log = logOf(file);
            List<Version> versions = new ArrayList<>(log.versions());
            if (!versions.isEmpty() && versions.get(versions.size() - 1).hash().equals(version.hash())) {
                versions.remove(versions.size() - 1);
            }
            versions.add(version);
            long added = store(version.hash(), bytes);
            log.write(versions);
            account(usage, added);
        }
    }

    /** Returns a file's versions, newest first. */
    public List<Version> versions(Path file) throws RefusedException {
        List<Version> versions = new ArrayList<>(logOf(file).versions());
        versions.removeIf(this::isExpired);
        Collections.reverse(versions);
        return versions;
    }

    public Bytes read(Version version) throws RefusedException {
        Path path = contents().resolve(version.hash());
        try (InputStream in = new GZIPInputStream(Files.newInputStream(path))) {
            Bytes bytes = Bytes.of(in.readNBytes(version.size()));
            if (!version.holds(bytes)) {
                throw new IOException("it is not what was kept");
            }
            return bytes;
        } catch (IOException e) {
            throw new RefusedException(path, "this version cannot be read: " + IoErrors.describe(e));
        }
    }

    /** Forgets one file's versions, or with no file every one's. */
    public void clear(Optional<Path> file) throws RefusedException {
        try (SafeFile usage = lock()) {
            for (Path part : List.of(logs(), marks())) {
                for (Path path : file.map(one -> List.of(part.resolve(PrivateFiles.nameFor(one))))
                        .orElseGet(() -> PrivateFiles.list(part))) {
                    PrivateFiles.delete(path);
                }
            }
            sweep(usage);
        }
    }

    /** Returns the hash of every content that is stored, with the files that have it as a version. */
    public Map<String, Set<Path>> holders() {
        Map<String, Set<Path>> holders = new TreeMap<>();
        PrivateFiles.list(contents())
                .forEach(content -> holders.put(String.valueOf(content.getFileName()), new HashSet<>()));
        for (HistoryLog log : readable(logs())) {
            for (Version version : log.versions()) {
                if (holders.containsKey(version.hash()) && log.uri().startsWith("file:")) {
                    holders.computeIfAbsent(version.hash(), any -> new HashSet<>())
                            .add(Path.of(URI.create(log.uri())));
                }
            }
        }
        return holders;
    }

    /** Returns what is stored under a hash, unless that is gone or damaged. */
    public Optional<Bytes> content(String hash) {
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(contents().resolve(hash)))) {
            return Optional.of(Bytes.of(in.readAllBytes()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Gives every version with this hash other bytes, or with none drops it, and deletes the old content. */
    public void replace(String hash, Optional<Bytes> bytes) throws RefusedException {
        try (SafeFile usage = lock()) {
            Bytes content = bytes.orElse(Bytes.EMPTY);
            String newHash = PrivateFiles.nameFor(content);
            long added = bytes.isPresent() ? store(newHash, content) : 0;
            for (Path part : List.of(logs(), marks())) {
                for (HistoryLog log : readable(part)) {
                    log.write(log.versions().stream()
                            .filter(version ->
                                    bytes.isPresent() || !version.hash().equals(hash))
                            .map(version -> version.hash().equals(hash)
                                    ? new Version(version.time(), newHash, content.length(), version.reason())
                                    : version)
                            .toList());
                }
            }
            added -= contents().resolve(hash).toFile().length();
            PrivateFiles.delete(contents().resolve(hash));
            account(usage, added);
        }
    }

    /** Deletes what a process that was killed had half written. */
    public void deleteLeftovers() throws RefusedException {
        PrivateFiles.deleteLeftovers(contents());
    }

    /** Returns the saves in place that were cut short after they had begun to write. */
    public List<Interrupted> interrupted() {
        List<Interrupted> found = new ArrayList<>();
        for (Path mark : PrivateFiles.list(marks())) {
            try {
                HistoryLog log = HistoryLog.read(mark, "");
                Interrupted save = new Interrupted(
                        Path.of(URI.create(log.uri())), log.versions().get(0));
                if (!save.old().holds(Bytes.of(Files.readAllBytes(save.file())))) {
                    found.add(save);
                }
            } catch (RefusedException | IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
                // The file or the mark has gone, so there is nothing to offer.
            }
        }
        return found;
    }

    /** Says that a file is whole, or that the user takes it to be. */
    public void markWhole(Path file) throws RefusedException {
        PrivateFiles.delete(marks().resolve(PrivateFiles.nameFor(file)));
    }

    /** Notes that a file is about to be written in place. The mark is a log of the one version to go back to. */
    void markWriting(Path file) throws RefusedException {
        HistoryLog log = logOf(file);
        new HistoryLog(PrivateFiles.folder(marks()).resolve(PrivateFiles.nameFor(file)), log.uri(), List.of())
                .write(versions(file).stream().limit(1).toList());
    }

    private SafeFile lock() throws RefusedException {
        PrivateFiles.folder(folder);
        PrivateFiles.folder(logs());
        PrivateFiles.folder(contents());
        return SafeFile.lock(folder.resolve("usage"));
    }

    private long store(String hash, Bytes content) throws RefusedException {
        Path path = contents().resolve(hash);
        if (Files.exists(path)) {
            return 0;
        }
        Bytes packed = compress(content);
        SafeFile.write(path, packed, SafeFile.Access.PRIVATE);
        return packed.length();
    }

    /** The output is taken away as it comes, since a buffer that grew to hold it all would be up to twice its size. */
    private static Bytes compress(Bytes content) {
        List<String> parts = new ArrayList<>();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        }) {
            for (Bytes chunk : Chunks.of(content)) {
                out.write(chunk.toArray());
                parts.add(packed.toString(StandardCharsets.ISO_8859_1));
                packed.reset();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        parts.add(packed.toString(StandardCharsets.ISO_8859_1));
        return Bytes.ofLatin1(String.join("", parts));
    }

    /** The usage file holds the bytes stored and the time of the last sweep, so that most saves need list nothing. */
    private void account(SafeFile usage, long added) throws RefusedException {
        String[] fields = Files.exists(folder.resolve("usage"))
                ? usage.current().latin1().strip().split(" ", -1)
                : new String[0];
        try {
            long total = Long.parseLong(fields[0]) + added;
            if (total <= mostBytes && clock.millis() - Long.parseLong(fields[1]) < BETWEEN_SWEEPS.toMillis()) {
                usage.put(Bytes.ofUtf8(total + " " + fields[1] + "\n"), SafeFile.Access.PRIVATE);
                return;
            }
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            // The sweep counts afresh.
        }
        sweep(usage);
    }

    /** Keeps the newest versions that fit, with a tenth to spare, and deletes every content that no log names. */
    private void sweep(SafeFile usage) throws RefusedException {
        List<HistoryLog> logs = new ArrayList<>();
        boolean understood = true;
        for (Path path : PrivateFiles.list(logs())) {
            try {
                logs.add(HistoryLog.read(path, ""));
            } catch (RefusedException e) {
                understood = false;
            }
        }
        Set<String> kept = new HashSet<>();
        Set<String> dropped = new HashSet<>();
        long total = 0;
        for (Version version : logs.stream()
                .flatMap(log -> log.versions().stream())
                .sorted(Comparator.comparing(Version::time).reversed())
                .toList()) {
            long size = kept.contains(version.hash())
                    ? 0
                    : contents().resolve(version.hash()).toFile().length();
            if (kept.contains(version.hash())
                    || (!isExpired(version)
                            && dropped.isEmpty()
                            && (kept.isEmpty() || total + size <= mostBytes - mostBytes / 10))) {
                kept.add(version.hash());
                total += size;
            } else {
                dropped.add(version.hash());
            }
        }
        for (HistoryLog log : logs) {
            log.write(log.versions().stream()
                    .filter(version -> kept.contains(version.hash()) && !isExpired(version))
                    .toList());
        }
        for (Path content : PrivateFiles.list(contents())) {
            String hash = String.valueOf(content.getFileName());
            // A log that cannot be read may name any of the rest.
            if (understood ? !kept.contains(hash) : dropped.contains(hash)) {
                PrivateFiles.delete(content);
            }
        }
        usage.put(Bytes.ofUtf8(total + " " + clock.millis() + "\n"), SafeFile.Access.PRIVATE);
    }

    private static List<HistoryLog> readable(Path folder) {
        List<HistoryLog> logs = new ArrayList<>();
        for (Path path : PrivateFiles.list(folder)) {
            try {
                logs.add(HistoryLog.read(path, ""));
            } catch (RefusedException e) {
                // It is reported when its file's history is asked for.
            }
        }
        return logs;
    }

    private boolean isExpired(Version version) {
        return version.time().plus(OLDEST).isBefore(clock.instant());
    }

    private HistoryLog logOf(Path file) throws RefusedException {
        return HistoryLog.read(
                logs().resolve(PrivateFiles.nameFor(file)),
                PrivateFiles.real(file).toUri().toString());
    }

    private Path logs() {
        return folder.resolve("files");
    }

    private Path contents() {
        return folder.resolve("contents");
    }

    private Path marks() {
        return folder.resolve("writing");
    }
}
