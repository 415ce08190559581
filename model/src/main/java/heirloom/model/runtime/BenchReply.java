package heirloom.model.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import heirloom.model.support.Lazy;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the bench's Perl answered to one request. */
public final class BenchReply {
    private final JsonNode json;
    private final Lazy<Map<Path, List<Path>>> loaded = new Lazy<>(this::findLoaded);

    /** A line of a file. */
    public record Place(Path file, int line) {}

    /** Something on the bench, by the name of its variable. */
    public record Instance(String name, String text) {}

    /** A result. Its class is empty unless it is a reference that is not on the bench yet. */
    public record Value(String text, String className) {}

    /** One thing inside a value, and whether the last call changed it or anything within it. */
    public record Slot(String label, String text, boolean opens, boolean changed) {}

    BenchReply(JsonNode json) {
        this.json = json;
    }

    public Optional<String> error() {
        return text("error");
    }

    /** Returns where the error arose, if that is in a file. */
    public Optional<Place> place() {
        return placeOf(json);
    }

    public Optional<String> note() {
        return text("note");
    }

    public List<Instance> bench() {
        return each(
                "bench",
                item -> new Instance(
                        item.path("name").asText(), item.path("text").asText()));
    }

    public List<Value> values() {
        return each(
                "values",
                item -> new Value(item.path("text").asText(), item.path("class").asText()));
    }

    public List<Slot> slots() {
        return each(
                "slots",
                item -> new Slot(
                        item.path("label").asText(),
                        item.path("text").asText(),
                        item.path("opens").asBoolean(),
                        item.path("changed").asBoolean()));
    }

    /** Returns how many slots were left out. */
    public int more() {
        return json.path("more").asInt();
    }

    /** Returns the source of an inspected sub. */
    public Optional<String> code() {
        return text("code");
    }

    /** Returns an instance's methods by the class that they come from, in lookup order. */
    public Map<String, List<String>> methods() {
        Map<String, List<String>> methods = new LinkedHashMap<>();
        json.path("classes").forEach(item -> methods.put(item.path("name").asText(), strings(item.path("methods"))));
        return methods;
    }

    /** Returns the class that a constructor blessed into. */
    public Optional<String> made() {
        return text("made");
    }

    /** Returns the END blocks of the user's library, in the order in which they run. */
    public List<Place> ends() {
        return json.path("ends")
                .valueStream()
                .flatMap(item -> placeOf(item).stream())
                .toList();
    }

    /** Says whether Perl has loaded this file, under any of its names. */
    public boolean hasLoaded(Path file) {
        // The window asks about every open module, so the disk is asked only about those with a likely name.
        List<Path> namesakes = loaded.get().get(file.getFileName());
        return namesakes != null && namesakes.contains(real(file));
    }

    /** Returns the real paths by file name, both that of a link and that of its target. */
    private Map<Path, List<Path>> findLoaded() {
        return strings(json.path("loaded")).stream()
                .flatMap(name -> pathOf(name).stream())
                .flatMap(path -> Stream.of(path, real(path)))
                .filter(path -> path.getFileName() != null)
                .collect(Collectors.groupingBy(
                        Path::getFileName, Collectors.mapping(BenchReply::real, Collectors.toList())));
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Code can put anything in {@code %INC}. */
    private static Optional<Path> pathOf(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Optional<String> text(String field) {
        return Optional.of(json.path(field).asText()).filter(text -> !text.isEmpty());
    }

    private <T> List<T> each(String field, Function<JsonNode, T> read) {
        return json.path(field).valueStream().map(read).toList();
    }

    private static List<String> strings(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static Optional<Place> placeOf(JsonNode node) {
        return node.has("file")
                ? pathOf(node.path("file").asText())
                        .map(file -> new Place(file, node.path("line").asInt()))
                : Optional.empty();
    }
}
