package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.support.Chunks;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HexFormat;

/** The content hashes that objects use. */
enum Hash {
    SHA_256,
    FNV_128,
    /** The same Perl as {@link #FNV_128} on a 32-bit build, which rounds each product to a double. */
    FNV_128_NARROW,
    /** A forerunner that by mistake sees only the length and the last few bytes. */
    FNV_128_A,
    /** A forerunner that neither folds words nor rotates its output. */
    FNV_128_B;

    private static final int PRIME = 16_777_619;
    private static final int OFFSET_BASIS = 0x811c9dc5;
    private static final int SLICES = 8;

    /** Hashes bytes held one to a char. */
    String of(String raw) {
        return of(Bytes.ofLatin1(raw), "");
    }

    /** Hashes a value, which may be large, and then a few more bytes. */
    String of(Bytes value, String suffix) {
        return this == SHA_256
                ? Base64.getEncoder().withoutPadding().encodeToString(Chunks.sha256(value, Bytes.ofLatin1(suffix)))
                : fnv128(value.latin1() + suffix);
    }

    private boolean folds() {
        return this == FNV_128 || this == FNV_128_NARROW;
    }

    private String fnv128(String raw) {
        int size = raw.length() / SLICES;
        int[] chain = new int[SLICES + 1];
        byte[] bytes = Bytes.ofLatin1(raw).toArray();
        chain[0] = fnv(bytes, size * SLICES, bytes.length, Integer.toString(bytes.length));
        for (int i = 0; i < SLICES; i++) {
            int end = this == FNV_128_A ? i * size : (i + 1) * size;
            chain[i + 1] = fnv(bytes, i * size, end, Integer.toUnsignedString(chain[i]));
        }
        StringBuilder hex = new StringBuilder(32);
        for (int i = 0; i < 4; i++) {
            int word = chain[i] ^ (folds() ? Integer.rotateLeft(chain[i + 4], 16) : chain[i + 4]);
            hex.append(HexFormat.of().toHexDigits(i == 0 ? word ^ chain[SLICES] : word));
        }
        return hex.toString();
    }

    /** Hashes some of the bytes and a suffix, followed by eight copies of their last four. */
    private int fnv(byte[] raw, int from, int to, String suffix) {
        byte[] digits = Bytes.ofLatin1(suffix).toArray();
        int length = to - from + digits.length;
        int tail = Math.min(4, length);
        ByteBuffer padded = ByteBuffer.allocate(length + 8 * tail).order(ByteOrder.LITTLE_ENDIAN);
        padded.put(raw, from, to - from).put(digits);
        while (padded.hasRemaining()) {
            padded.put(padded.array(), length - tail, tail);
        }
        int[] words = new int[padded.capacity() / 4];
        padded.rewind().asIntBuffer().get(words);
        boolean folds = folds();
        boolean narrow = this == FNV_128_NARROW;
        int hash = OFFSET_BASIS;
        for (int word : words) {
            int mixed = hash ^ (folds ? (word & 0xffff) ^ (word >>> 16) : word);
            hash = narrow ? (int) (long) (Integer.toUnsignedLong(mixed) * (double) PRIME) : mixed * PRIME;
        }
        return hash;
    }
}
