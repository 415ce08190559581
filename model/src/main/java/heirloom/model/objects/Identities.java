package heirloom.model.objects;

import heirloom.model.Bytes;
import java.security.SecureRandom;

/** Makes identities for new objects. */
final class Identities {
    private Identities() {}

    static String fresh(Hash hash) {
        byte[] noise = new byte[64];
        new SecureRandom().nextBytes(noise);
        return hash.of(Bytes.of(noise).latin1());
    }
}
