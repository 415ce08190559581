package heirloom.model.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import heirloom.model.Bytes;
import heirloom.model.Member;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Member names. In a file a name is bytes; in Java it is those bytes read as UTF-8, with each byte that is not UTF-8
 * held as a lone surrogate from U+DC80 on, so that nothing is lost.
 */
public final class Names {
    /** Perl's {@code sort}: by bytes. */
    public static final Comparator<String> ORDER = Names::compare;

    /** What stands between the parts of a name. */
    public static final String SEPARATOR = "::";

    private static final int STRAY_BYTES = 0xdc00;

    private Names() {}

    /** Returns the part before the first {@code ::}, or the empty string if there is none. */
    public static String namespace(String name) {
        return name.substring(0, Math.max(0, name.indexOf(SEPARATOR)));
    }

    /** Returns the part after the first {@code ::}, or the whole name if there is none. */
    public static String local(String name) {
        int at = name.indexOf(SEPARATOR);
        return at < 0 ? name : name.substring(at + SEPARATOR.length());
    }

    /** Returns the name that these bytes, one char each, spell. */
    public static String decode(String raw) {
        if (isAscii(raw)) {
            return raw;
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(Bytes.ofLatin1(raw).toArray());
        CharBuffer out = CharBuffer.allocate(raw.length());
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (STRAY_BYTES | (in.get() & 0xff)));
        }
        return out.flip().toString();
    }

    /** Returns the name's bytes, one char each. */
    public static String encode(String name) {
        if (isAscii(name)) {
            return name;
        }
        StringBuilder raw = new StringBuilder();
        name.codePoints().forEach(point -> {
            if (point >= STRAY_BYTES + 0x80 && point <= STRAY_BYTES + 0xff) {
                raw.append((char) (point & 0xff));
            } else {
                raw.append(Bytes.ofUtf8(Character.toString(point)).latin1());
            }
        });
        return raw.toString();
    }

    /** Looks for a member in a list that is sorted by name. */
    public static Optional<Member> find(List<Member> members, String name) {
        Member key = new Member(name, Bytes.EMPTY, Member.Status.OWN, Optional.empty(), "");
        int at = Collections.binarySearch(members, key, Comparator.comparing(Member::name, ORDER));
        return at < 0 ? Optional.empty() : Optional.of(members.get(at));
    }

    private static int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
            char a = left.charAt(i);
            char b = right.charAt(i);
            if (a != b) {
                return a < 0x80 || b < 0x80 ? a - b : encode(left).compareTo(encode(right));
            }
        }
        return left.length() - right.length();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
