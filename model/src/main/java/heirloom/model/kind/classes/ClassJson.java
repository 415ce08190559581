package heirloom.model.kind.classes;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.facts.Sub;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Each package as one line of JSON, in the released form of {@code classes}. */
public final class ClassJson {
    private ClassJson() {}

    public static void write(Hierarchy hierarchy, OutputStream out) {

        try (JsonGenerator json = new JsonFactoryBuilder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .rootValueSeparator("")
                .build()
                .createGenerator(out)) {
            for (PerlClass one : hierarchy.classes()) {
                if (!one.name().equals("main")
                        || !one.source().subs().isEmpty()
                        || !one.parents().isEmpty()) {
                    print(json, one);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void print(JsonGenerator json, PerlClass one) throws IOException {
        json.writeStartObject();
        json.writeStringField("class", one.name());
        json.writeStringField("file", one.file().toString());
        list(json, "isa", one.parents());
        json.writeStringField("mro", one.usesC3() ? "c3" : "dfs");
        list(json, "linear", one.linear());
        list(
                json,
                "subs",
                one.source().subs().values().stream()
                        .filter(sub -> !sub.isGenerated())
                        .map(Sub::name)
                        .toList());
        json.writeBooleanField("uncertain", one.isUncertain());
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private static void list(JsonGenerator json, String field, List<String> items) throws IOException {
        json.writeFieldName(field);
        json.writeArray(items.toArray(String[]::new), 0, items.size());
    }
}
