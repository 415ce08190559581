package heirloom.model.text;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * How a Perl source file is stored. Perl turns UTF-16 into UTF-8 as it reads, and so does this. For what it accepts,
 * {@code encode(decode(stored))} is the same bytes again.
 */
public enum SourceEncoding {
    /** UTF-8, or any other encoding in which ASCII is itself. Nothing is converted. */
    BYTES(StandardCharsets.ISO_8859_1, ""),
    UTF_16LE(StandardCharsets.UTF_16LE, "\u00ff\u00fe"),
    UTF_16BE(StandardCharsets.UTF_16BE, "\u00fe\u00ff"),
    UNMARKED_UTF_16LE(StandardCharsets.UTF_16LE, ""),
    UNMARKED_UTF_16BE(StandardCharsets.UTF_16BE, "");

    private final Charset charset;
    private final String mark;

    SourceEncoding(Charset charset, String mark) {
        this.charset = charset;
        this.mark = mark;
    }

    /** Tells it as Perl does: by a byte order mark, or else by where the first four bytes are zero. */
    public static SourceEncoding of(Bytes stored) {
        String head = stored.slice(0, Math.min(4, stored.length())).latin1();
        if (head.startsWith(UTF_16LE.mark)) {
            return head.endsWith("\0\0") ? BYTES : UTF_16LE;
        } else if (head.startsWith(UTF_16BE.mark)) {
            return UTF_16BE;
        } else if (head.length() < 4 || head.contains("\0\0")) {
            return BYTES;
        } else if (head.charAt(1) == 0 && head.charAt(3) == 0) {
            return UNMARKED_UTF_16LE;
        }
        return head.charAt(0) == 0 && head.charAt(2) == 0 ? UNMARKED_UTF_16BE : BYTES;
    }

    /** Returns a file, or the head of one, as text to look at. What is malformed becomes U+FFFD. */
    public static Bytes legible(Bytes stored) {
        SourceEncoding encoding = of(stored);
        return encoding == BYTES ? stored : Bytes.ofUtf8(new String(encoding.body(stored), encoding.charset));
    }

    /** Returns the name of a wide encoding, or nothing if the bytes are the text. */
    public Optional<String> wideName() {
        return this == BYTES ? Optional.empty() : Optional.of(charset.name());
    }

    /** Returns the text that Perl compiles, without the mark of UTF-16. */
    public Bytes decode(Path file, Bytes stored) throws RefusedException {
        if (this == BYTES) {
            return stored;
        }
        CharBuffer text = CharBuffer.allocate(stored.length());
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(body(stored)), text, true)
                .isError();
        String decoded = text.flip().toString();
        if (malformed) {
            throw new RefusedException(Problem.error(
                    file,
                    new Lines(decoded).at(decoded.length()),
                    "the file is in UTF-16, but holds half a character; mend it, or convert it to UTF-8"));
        }
        return Bytes.ofUtf8(decoded);
    }

    /** Returns the file for a text. One that is not UTF-8 is taken as Latin-1, as the editor takes it. */
    public Bytes encode(Bytes text) {
        if (this == BYTES) {
            return text;
        }
        String characters = TextForm.strictUtf8(text).orElseGet(text::latin1);
        return Bytes.ofLatin1(mark + Bytes.of(characters.getBytes(charset)).latin1());
    }

    private byte[] body(Bytes stored) {
        return stored.slice(mark.length(), stored.length()).toArray();
    }
}
