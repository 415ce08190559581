package heirloom.model.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The user's settings, as one JSON object with a {@code version}. Keys that this release does not know are written back
 * as they were, and a file that cannot be read is set aside rather than overwritten.
 */
public final class Settings {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private final ObjectNode values;
    private boolean unreadable;

    private Settings(Path file, ObjectNode values, boolean unreadable) {
        this.file = file;
        this.values = values;
        this.unreadable = unreadable;
        if (!values.has("version")) {
            values.put("version", VERSION);
        }
    }

    /** Reads the settings in this folder; without any, everything has its default. */
    public static Settings load(Path folder) {
        Path file = folder.resolve("settings.json");
        try {
            if (JSON.readTree(Files.readAllBytes(file)) instanceof ObjectNode values) {
                return new Settings(file, values, false);
            }
            return new Settings(file, JSON.createObjectNode(), true);
        } catch (IOException e) {
            return new Settings(file, JSON.createObjectNode(), Files.exists(file));
        }
    }

    public synchronized double number(String key, double otherwise) {
        return values.path(key).isNumber() ? values.path(key).asDouble() : otherwise;
    }

    public synchronized boolean flag(String key, boolean otherwise) {
        return values.path(key).asBoolean(otherwise);
    }

    public synchronized List<String> list(String key) {
        List<String> items = new ArrayList<>();
        for (JsonNode item : values.path(key)) {
            items.add(item.asText());
        }
        return items;
    }

    /** Returns a copy of a value with parts; a missing node if there is none. */
    public synchronized JsonNode tree(String key) {
        return values.path(key).deepCopy();
    }

    public synchronized void put(String key, JsonNode tree) {
        values.set(key, tree);
    }

    public synchronized void put(String key, double number) {
        values.put(key, number);
    }

    public synchronized void put(String key, boolean flag) {
        values.put(key, flag);
    }

    public synchronized void put(String key, List<String> items) {
        ArrayNode array = values.putArray(key);
        items.forEach(array::add);
    }

    private synchronized Bytes snapshot() {
        return Bytes.ofUtf8(values.toPrettyString() + "\n");
    }

    /** Writes the file. Call it from one thread only. */
    public void save() throws RefusedException {
        try {
            Files.createDirectories(file.resolveSibling(""));
            if (unreadable) {
                Files.move(file, file.resolveSibling("settings-unreadable-" + System.currentTimeMillis() + ".json"));
                unreadable = false;
            }
        } catch (IOException e) {
            throw new RefusedException(file, "settings not saved: " + IoErrors.describe(e));
        }
        SafeFile.write(file, snapshot(), SafeFile.Access.PRIVATE);
    }
}
