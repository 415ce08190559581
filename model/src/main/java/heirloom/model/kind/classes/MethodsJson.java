package heirloom.model.kind.classes;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import heirloom.model.classes.MethodListing;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A class's methods as one line of JSON, in the form of {@code methods}. */
public final class MethodsJson {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private MethodsJson() {}

    public static void write(MethodListing listing, OutputStream out) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("class", listing.className());
            json.writeBooleanField("complete", listing.isComplete());
            json.writeBooleanField("observed", listing.observed());
            json.writeArrayFieldStart("why");
            for (MethodListing.Gap gap : listing.why()) {
                json.writeStartObject();
                json.writeStringField("file", gap.file().toString());
                json.writeNumberField("line", gap.line());
                json.writeStringField("reason", gap.reason());
                json.writeEndObject();
            }
            json.writeEndArray();
            rows(json, "methods", listing.methods());
            rows(json, "imports", listing.imports());
            rows(json, "unloaded", listing.unloaded());
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void rows(JsonGenerator json, String field, List<MethodListing.Row> rows) throws IOException {
        json.writeArrayFieldStart(field);
        for (MethodListing.Row row : rows) {
            json.writeStartObject();
            json.writeStringField("name", row.name());
            json.writeStringField("class", row.foundIn());
            json.writeStringField("home", row.home());
            json.writeStringField("file", row.file().toString());
            json.writeNumberField("line", row.line());
            json.writeStringField("kind", row.kind());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
