package heirloom.model.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import heirloom.model.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Work on bytes a chunk at a time, so that a large file is not copied whole for it. */
public final class Chunks {
    private static final int SIZE = 1 << 16;

    private Chunks() {}

    /** Returns slices that together are the bytes. */
    public static List<Bytes> of(Bytes bytes) {
        List<Bytes> chunks = new ArrayList<>();
        for (int at = 0; at < bytes.length(); at += SIZE) {
            chunks.add(bytes.slice(at, Math.min(bytes.length(), at + SIZE)));
        }
        return chunks;
    }

    /** Returns the SHA-256 of these parts, one after another. */
    public static byte[] sha256(Bytes... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Bytes part : parts) {
                for (Bytes chunk : of(part)) {
                    digest.update(chunk.toArray());
                }
            }
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Reads a stream to its end, or until it has given this many bytes. */
    public static Bytes read(InputStream in, int most) throws IOException {
        List<String> chunks = new ArrayList<>();
        byte[] buffer = new byte[SIZE];
        for (int left = most, count = 1; count > 0; left -= count) {
            count = in.readNBytes(buffer, 0, Math.min(SIZE, left));
            chunks.add(new String(buffer, 0, count, ISO_8859_1));
        }
        return Bytes.ofLatin1(String.join("", chunks));
    }

    /** Says whether a file holds exactly these bytes. */
    public static boolean areIn(Path file, Bytes bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            for (Bytes chunk : of(bytes)) {
                byte[] found = new byte[chunk.length()];
                if (in.readNBytes(found, 0, found.length) < found.length || !Arrays.equals(found, chunk.toArray())) {
                    return false;
                }
            }
            return in.read() < 0;
        }
    }
}
