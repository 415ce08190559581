package heirloom.app.driver;

import heirloom.model.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Reads a data folder without Heirloom's help, to see what is really in it. */
public final class StoredText {
    private static final Pattern BASE_64 = Pattern.compile("\"([A-Za-z0-9+/]{4,}={0,2})\"");

    private StoredText() {}

    /** Returns the text of every file, unzipped, and with the Base64 in it decoded. */
    public static String in(Path folder) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                boolean zipped = bytes.length > 1 && bytes[0] == 0x1f;
                String text = Bytes.of(
                                zipped ? new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes() : bytes)
                        .latin1();
                all.append(text);
                BASE_64.matcher(text)
                        .results()
                        .map(match -> match.group(1))
                        .filter(code -> code.length() % 4 == 0)
                        .forEach(code -> all.append(Bytes.of(Base64.getDecoder().decode(code))));
            }
        }
        return all.toString();
    }
}
