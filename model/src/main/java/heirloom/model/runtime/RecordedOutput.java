package heirloom.model.runtime;

import heirloom.model.Bytes;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;

/** A run's output, which remembers the end of what has been read from it. */
public final class RecordedOutput extends FilterInputStream {
    private static final int MOST_KEPT = 32 << 10;

    private final StringBuilder kept = new StringBuilder();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    RecordedOutput(InputStream output) {
        super(output);
    }

    /** Returns the last of what has been read. */
    public String recent() {
        synchronized (kept) {
            return Bytes.ofLatin1(kept.substring(Math.max(0, kept.length() - MOST_KEPT)))
                    .toString();
        }
    }

    /** Completes on the reader's thread, once there is no more to read. */
    public CompletableFuture<Boolean> ended() {
        return ended;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = -1;
        try {
            count = in.read(buffer, offset, length);
        } finally {
            if (count < 0) {
                ended.complete(true);
            }
        }
        synchronized (kept) {
            kept.append(new String(buffer, offset, Math.max(0, count), StandardCharsets.ISO_8859_1));
            kept.delete(0, kept.length() > 2 * MOST_KEPT ? kept.length() - MOST_KEPT : 0);
        }
        return count;
    }
}
