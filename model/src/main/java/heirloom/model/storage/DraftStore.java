package heirloom.model.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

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

    public DraftStore(Path dataFolder) {
        this.folder = dataFolder.resolve("drafts");
    }

    public void write(Work work) throws RefusedException {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("process", describe(ProcessHandle.current()))
                .put("file", work.file().toUri().toString())
                .put("saved", work.saved().toArray());
        if (!work.current().equals(work.saved())) {
            root.put("current", work.current().toArray());
        }
        ObjectNode typed = root.putObject("typed");
        work.typed().forEach((name, value) -> typed.put(Names.encode(name), value.toArray()));
        PrivateFiles.folder(folder);
        SafeFile.write(storeOf(work.file()), Bytes.ofUtf8(root.toString()), SafeFile.Access.PRIVATE);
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
                JsonNode root = JsonMapper.builder(JsonFactory.builder()
                                .streamReadConstraints(StreamReadConstraints.builder()
                                        .maxStringLength(Integer.MAX_VALUE)
                                        .build())
                                .build())
                        .build()
                        .readTree(store.toFile());
                if (root.path("version").asInt() != VERSION) {
                    throw new IOException("it is not of version " + VERSION + "; a newer Heirloom may read it");
                } else if (!store.toString().contains(session)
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
        return folder.resolve(PrivateFiles.nameFor(file.toUri().toString().getBytes(UTF_8))
                        .substring(0, 16) + "-" + session + ".json");
    }
}
