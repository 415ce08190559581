package heirloom.model.storage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.text.Names;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Unsaved work, a JSON file for each of the user's files, kept until it is saved or given up. */
public final class DraftStore {
    private static final int VERSION = 1;

    private final Path folder;
    private final String session = Long.toHexString(System.currentTimeMillis()) + Long.toHexString(System.nanoTime());

    /**
     * What was unsaved in one file.
     *
     * @param saved the file as it was read
     * @param current the file with the changes that had been applied
     * @param typed the text of editors, by the name of the part
     */
    public record Work(Path file, Bytes saved, Bytes current, Map<String, Bytes> typed) {}

    /** Work that an earlier run left, and where it is stored. */
    public record Left(Work work, Path store) {}

    private record Owned(Work work, String process) {}

    public DraftStore(Path dataFolder) {
        this.folder = dataFolder.resolve("drafts");
    }

    public void write(Work work) throws RefusedException {
        PrivateFiles.folder(folder);
        SafeFile.write(storeOf(work.file()), encode(work, describe(ProcessHandle.current())), SafeFile.Access.PRIVATE);
    }

    /** Returns the work of every run, ended or not, that can be read. */
    public List<Work> all() {
        return PrivateFiles.list(folder).stream()
                .flatMap(store -> readable(store).stream())
                .map(Owned::work)
                .toList();
    }

    /** Returns the drafts of a file that cannot be read. */
    public List<Path> unreadable(Path file) {
        return PrivateFiles.list(folder).stream()
                .filter(store -> String.valueOf(store.getFileName()).startsWith(stemOf(file))
                        && Files.exists(store)
                        && readable(store).isEmpty())
                .toList();
    }

    /**
     * Passes the work of every run through a function, and returns how many drafts that alters. If they are to be
     * written, each stays with its run, or goes if nothing unsaved is left in it.
     */
    public int revise(UnaryOperator<Work> revision, boolean write) throws RefusedException {
        int altered = 0;
        for (Path store : PrivateFiles.list(folder)) {
            try (SafeFile safe = SafeFile.lock(store)) {
                Optional<Owned> old = readable(store);
                Optional<Work> revised = old.map(Owned::work).map(revision);
                if (revised.isEmpty() || revised.equals(old.map(Owned::work))) {
                    continue;
                }
                altered++;
                Work work = revised.get();
                if (write && work.typed().isEmpty() && work.current().equals(work.saved())) {
                    PrivateFiles.delete(store);
                } else if (write) {
                    safe.put(encode(work, old.orElseThrow().process()), SafeFile.Access.PRIVATE);
                }
            }
        }
        if (write) {
            PrivateFiles.deleteLeftovers(folder);
        }
        return altered;
    }

    private static Bytes encode(Work work, String process) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("process", process)
                .put("file", work.file().toUri().toString())
                .put("saved", work.saved().toArray());
        if (!work.current().equals(work.saved())) {
            root.put("current", work.current().toArray());
        }
        ObjectNode typed = root.putObject("typed");
        work.typed().forEach((name, value) -> typed.put(Names.encode(name), value.toArray()));
        return Bytes.ofUtf8(root.toString());
    }

    /** Drops this run's work on a file. */
    public void drop(Path file) throws RefusedException {
        PrivateFiles.delete(storeOf(file));
    }

    public void drop(Left left) throws RefusedException {
        PrivateFiles.delete(left.store());
    }

    /** Returns the work of runs that have ended. A draft that cannot be read stays where it is, and is reported. */
    public List<Left> left(Consumer<Problem> failures) {
        List<Left> found = new ArrayList<>();
        for (Path store : PrivateFiles.list(folder)) {
            try {
                JsonNode root = read(store);
                if (!store.toString().contains(session)
                        && !isRunning(root.path("process").asText())) {
                    found.add(new Left(parse(root), store));
                }
            } catch (IOException | IllegalArgumentException e) {
                failures.accept(Problem.error(
                        store,
                        0,
                        "this draft cannot be read: "
                                + String.valueOf(e.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse("")));
            }
        }
        return found;
    }

    private static JsonNode read(Path store) throws IOException {
        JsonNode root = JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxStringLength(Integer.MAX_VALUE)
                                .build())
                        .build())
                .build()
                .readTree(store.toFile());
        if (root.path("version").asInt() != VERSION) {
            throw new IOException("it is not of version " + VERSION + "; a newer Heirloom may read it");
        }
        return root;
    }

    private static Optional<Owned> readable(Path store) {
        try {
            JsonNode root = read(store);
            return Optional.of(new Owned(parse(root), root.path("process").asText()));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Work parse(JsonNode root) throws IOException {
        Map<String, Bytes> typed = new TreeMap<>();
        for (Map.Entry<String, JsonNode> entry : root.path("typed").properties()) {
            typed.put(Names.decode(entry.getKey()), bytes(entry.getValue()));
        }
        Bytes saved = bytes(root.path("saved"));
        return new Work(
                Path.of(URI.create(root.path("file").asText())),
                saved,
                root.has("current") ? bytes(root.path("current")) : saved,
                typed);
    }

    private static Bytes bytes(JsonNode node) throws IOException {
        if (!node.isTextual()) {
            throw new IOException("a part is missing");
        }
        return Bytes.of(node.binaryValue());
    }

    private static boolean isRunning(String process) {
        return ProcessHandle.of(Long.parseLong(process.replaceFirst(" .*", "")))
                .filter(other -> !other.equals(ProcessHandle.current())
                        && describe(other).equals(process)
                        && other.info().command().isPresent())
                .isPresent();
    }

    /** A number alone may since have gone to another process. */
    private static String describe(ProcessHandle process) {
        return process.pid() + " "
                + process.info()
                        .startInstant()
                        .map(start -> start.getEpochSecond() / 60)
                        .orElse(0L);
    }

    private Path storeOf(Path file) {
        return folder.resolve(stemOf(file) + "-" + session + ".json");
    }

    private static String stemOf(Path file) {
        return PrivateFiles.nameFor(Bytes.ofUtf8(file.toUri().toString())).substring(0, 16);
    }
}
