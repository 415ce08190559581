package heirloom.model.kind.objects;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import heirloom.model.Bytes;
import heirloom.model.objects.ObjectFile;
import heirloom.model.text.Names;
import heirloom.model.text.TextForm;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;

/** An object's stored attributes as one line of JSON, in the released form of {@code export}. */
public final class ObjectJson {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private ObjectJson() {}

    public static void write(ObjectFile file, OutputStream out) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("file", file.path().toString());
            json.writeArrayFieldStart("attributes");
            for (Map.Entry<String, Bytes> attribute : file.stored().entrySet()) {
                json.writeStartObject();
                Bytes name = Bytes.ofLatin1(Names.encode(attribute.getKey()));
                json.writeStringField("name", name.toString());
                if (TextForm.strictUtf8(name).isEmpty()) {
                    json.writeBinaryField("nameBase64", name.toArray());
                }
                Optional<String> text = TextForm.strictUtf8(attribute.getValue());
                if (text.isPresent()) {
                    json.writeStringField("text", text.get());
                } else {
                    json.writeBinaryField("base64", attribute.getValue().toArray());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
