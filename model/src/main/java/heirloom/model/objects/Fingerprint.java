package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.support.Chunks;
import java.util.HexFormat;

/** Recognises a piece of Perl without running it: eight hex digits that ignore comment lines and whitespace. */
final class Fingerprint {
    private static final Memo<String> KNOWN = new Memo<>(Fingerprint::compute);

    private Fingerprint() {}

    static String of(Bytes code) {
        return KNOWN.get(code.latin1());
    }

    private static String compute(String code) {
        StringBuilder kept = new StringBuilder(code.length());
        boolean lineStarted = false;
        boolean comment = false;
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            if (c == '\n') {
                lineStarted = false;
                comment = false;
            } else if (!Whitespace.is(c)) {
                comment |= c == '#' && !lineStarted;
                lineStarted = true;
                if (!comment) {
                    kept.append(c);
                }
            }
        }
        return HexFormat.of().formatHex(Chunks.sha256(Bytes.ofLatin1(kept.toString())), 0, 4);
    }
}
