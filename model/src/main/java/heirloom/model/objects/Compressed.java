package heirloom.model.objects;

import heirloom.model.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** The values of the {@code bzip2::} namespace: a bzip2 stream, uuencoded without begin and end lines. */
public final class Compressed {
    private static final int MOST_BYTES = 64 << 20;

    private Compressed() {}

    /** Says whether an attribute of this name holds a compressed value. */
    public static boolean holds(String name) {
        return name.startsWith("bzip2::");
    }

    /** Returns the value that was compressed. */
    public static Bytes unpack(Bytes value) throws IOException {
        try (InputStream in = new BZip2CompressorInputStream(new ByteArrayInputStream(uudecode(value.latin1())))) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IOException("it unpacks to more than 64 MiB");
            }
            return Bytes.of(bytes);
        }
    }

    private static byte[] uudecode(String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        text.lines().filter(line -> !line.isEmpty()).forEach(line -> {
            int length = sixBits(line, 0);
            for (int i = 0; i < length; i++) {
                int at = 1 + i / 3 * 4 + i % 3;
                int shift = 2 + 2 * (i % 3);
                out.write(sixBits(line, at) << shift | sixBits(line, at + 1) >> (6 - shift));
            }
        });
        return out.toByteArray();
    }

    private static int sixBits(String line, int at) {
        return at < line.length() ? (line.charAt(at) - ' ') & 0x3f : 0;
    }
}
