package heirloom.model.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import heirloom.model.Bytes;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;

/**
 * A value as an editor shows it, and the way back to bytes. The text never holds a carriage return, because the editor
 * would turn it into a line feed; {@code encode(text())} is always the original value.
 *
 * @param text what to show
 * @param utf8 whether the value is UTF-8; otherwise each byte is shown as its Latin-1 character
 * @param lineEnds what became of carriage returns
 */
public record TextForm(String text, boolean utf8, LineEnds lineEnds) {
    private static final char VISIBLE_RETURN = '\u240d';

    /** How a value's carriage returns are kept. */
    public enum LineEnds {
        /** There are none. */
        LF,
        /** Every line ends in CR LF, and so will new lines. */
        CRLF,
        /** Each is shown as the symbol U+240D. */
        MIXED
    }

    /** Returns the value as text, or nothing if it is binary. */
    public static Optional<TextForm> of(Bytes value) {
        String raw = value.latin1();
        if (isBinary(raw)) {
            return Optional.empty();
        }
        Optional<String> decoded = strictUtf8(value);
        String text = decoded.orElse(raw);
        if (text.indexOf('\r') < 0) {
            return Optional.of(new TextForm(text, decoded.isPresent(), LineEnds.LF));
        }
        String plain = text.replace("\r\n", "\n");
        if (plain.indexOf('\r') < 0 && plain.replace("\n", "\r\n").equals(text)) {
            return Optional.of(new TextForm(plain, decoded.isPresent(), LineEnds.CRLF));
        }
        return text.indexOf(VISIBLE_RETURN) >= 0
                ? Optional.empty()
                : Optional.of(new TextForm(text.replace('\r', VISIBLE_RETURN), decoded.isPresent(), LineEnds.MIXED));
    }

    /** Returns the value as text, if it is valid UTF-8. */
    public static Optional<String> strictUtf8(Bytes value) {
        try {
            return Optional.of(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(value.toArray())).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Returns the bytes for an edited text, or nothing if it has a character that this form cannot hold. */
    public Optional<Bytes> encode(String edited) {
        String restored = switch (lineEnds) {
            case LF -> edited;
            case CRLF -> edited.replace("\n", "\r\n");
            case MIXED -> edited.replace(VISIBLE_RETURN, '\r');
        };
        if (utf8) {
            return Optional.of(Bytes.ofUtf8(restored));
        }
        return restored.chars().allMatch(c -> c <= 0xff) ? Optional.of(Bytes.ofLatin1(restored)) : Optional.empty();
    }

    /** Returns the encoding and any unusual line ends, for a status bar. */
    public String description() {
        return description(utf8 ? "UTF-8" : "Latin-1");
    }

    /** Returns the same for a text that is saved in another encoding. */
    public String description(String encoding) {
        return encoding
                + switch (lineEnds) {
                    case LF -> "";
                    case CRLF -> ", CR LF";
                    case MIXED -> ", mixed line ends";
                };
    }

    private static boolean isBinary(String raw) {
        int controls = 0;
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c == 0) {
                return true;
            }
            if (c < ' ' && "\t\n\r\f\u001b".indexOf(c) < 0) {
                controls++;
            }
        }
        return controls * 20L > raw.length();
    }
}
