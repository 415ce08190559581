package heirloom.model.objects;

import heirloom.model.Bytes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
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

    private static final long PRIME = 16_777_619L;
    private static final long OFFSET_BASIS = 2_166_136_261L;
    private static final int SLICES = 8;

    /** Hashes bytes held one to a char. */
    String of(String raw) {
        return this == SHA_256 ? Base64.getEncoder().withoutPadding().encodeToString(sha256(raw)) : fnv128(raw);
    }

    static byte[] sha256(String raw) {
        try {
            return MessageDigest.getInstance("SHA-256")
                    .digest(Bytes.ofLatin1(raw).toArray());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    private boolean folds() {
        return this == FNV_128 || this == FNV_128_NARROW;
    }

    private String fnv128(String raw) {
        int size = raw.length() / SLICES;
        int[] chain = new int[SLICES + 1];
        chain[0] = fnv(raw.substring(size * SLICES) + raw.length());
        for (int i = 0; i < SLICES; i++) {
            String slice = this == FNV_128_A ? "" : raw.substring(i * size, (i + 1) * size);
            chain[i + 1] = fnv(slice + Integer.toUnsignedLong(chain[i]));
        }
        StringBuilder hex = new StringBuilder(32);
        for (int i = 0; i < 4; i++) {
            int word = chain[i] ^ (folds() ? Integer.rotateLeft(chain[i + 4], 16) : chain[i + 4]);
            hex.append(HexFormat.of().toHexDigits(i == 0 ? word ^ chain[SLICES] : word));
        }
        return hex.toString();
    }

    private int fnv(String raw) {
        byte[] bytes = Bytes.ofLatin1(
                        raw + raw.substring(Math.max(0, raw.length() - 4)).repeat(8))
                .toArray();
        boolean folds = folds();
        boolean narrow = this == FNV_128_NARROW;
        long hash = OFFSET_BASIS;
        for (int i = 0; i + 4 <= bytes.length; i += 4) {
            long low = (bytes[i] & 0xff) | (bytes[i + 1] & 0xff) << 8;
            long high = (bytes[i + 2] & 0xff) | (bytes[i + 3] & 0xff) << 8;
            long mixed = hash ^ low ^ (folds ? high : high << 16);
            hash = (narrow ? (long) (mixed * (double) PRIME) : mixed * PRIME) & 0xffffffffL;
        }
        return (int) hash;
    }
}
