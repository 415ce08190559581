package heirloom.model.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import heirloom.model.Bytes;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A file's extended attributes on Linux and macOS, with its access list as one of them. Java's own view shows only the
 * {@code user} namespace, and {@code Files.copy} neither removes an inherited list nor says what it failed to copy.
 * Names have one byte to a char.
 */
final class ExtendedAttributes {
    /** Where macOS stores an access list. It gives it out only through other calls. */
    static final String MAC_ACL = "com.apple.system.Security";

    static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

    /** The names under which an access list can appear. */
    static final Set<String> ACLS = Set.of("system.posix_acl_access", "system.nfs4_acl", MAC_ACL);

    /** The system writes these itself, and they are true only of the contents that it wrote them for. */
    private static final Set<String> COMPUTED = Set.of("security.ima", "security.evm", "com.apple.provenance");

    private static final int ENOTSUP = MAC ? 45 : 95;

    private final byte[] path;

    ExtendedAttributes(Path file) {
        // Only its URI has the very bytes of a name, whatever the locale.
        path = terminated(URLDecoder.decode(file.toUri().getRawPath().replace("+", "%2B"), ISO_8859_1));
    }

    /** Returns all that this user can see; none on a file system that has none. */
    Map<String, Bytes> read() throws IOException {
        return call(() -> {
            Map<String, Bytes> all = new HashMap<>();
            for (String name : names().split("\0", -1)) {
                if (!name.isEmpty() && !COMPUTED.contains(name)) {
                    all.put(name, get(terminated(name)));
                }
            }
            String acl = MAC ? MacAcl.read(path) : "";
            if (!acl.isEmpty()) {
                all.put(MAC_ACL, Bytes.ofLatin1(acl));
            }
            return all;
        });
    }

    void set(String name, Bytes value) throws IOException {
        NativeLong size = new NativeLong(value.length());
        call(() -> name.equals(MAC_ACL)
                ? MacAcl.write(path, terminated(value.latin1()))
                : MAC
                        ? Mac.setxattr(path, terminated(name), value.toArray(), size, 0, 0)
                        : Linux.setxattr(path, terminated(name), value.toArray(), size, 0));
    }

    void remove(String name) throws IOException {
        call(() -> name.equals(MAC_ACL)
                ? MacAcl.clear(path)
                : MAC ? Mac.removexattr(path, terminated(name), 0) : Linux.removexattr(path, terminated(name)));
    }

    private String names() {
        try {
            return fetch(into -> (MAC
                                    ? Mac.listxattr(path, into, size(into), 0)
                                    : Linux.listxattr(path, into, size(into)))
                            .longValue())
                    .latin1();
        } catch (LastErrorException e) {
            if (e.getErrorCode() == ENOTSUP) {
                return "";
            }
            throw e;
        }
    }

    private Bytes get(byte[] name) {
        return fetch(into -> (MAC
                        ? Mac.getxattr(path, name, into, size(into), 0, 0)
                        : Linux.getxattr(path, name, into, size(into)))
                .longValue());
    }

    /** Asks for the size, and then for that many bytes. */
    private static Bytes fetch(ToLongFunction<byte @Nullable []> read) {
        byte[] buffer = new byte[Math.toIntExact(read.applyAsLong(null))];
        return buffer.length == 0 ? Bytes.EMPTY : Bytes.of(Arrays.copyOf(buffer, (int) read.applyAsLong(buffer)));
    }

    private static NativeLong size(byte @Nullable [] buffer) {
        return new NativeLong(buffer == null ? 0 : buffer.length);
    }

    private static byte[] terminated(String text) {
        return (text + "\0").getBytes(ISO_8859_1);
    }

    /** One at a time, as JNA's classes initialise each other, and two threads that began at different ones could deadlock. */
    private static synchronized <T> T call(Supplier<T> calls) throws IOException {
        try {
            return calls.get();
        } catch (LastErrorException | LinkageError e) {
            // The second is another system, or one that will not load JNA's native part.
            throw new IOException("its extended attributes are out of reach: " + e.getMessage(), e);
        }
    }

    private static final class Linux {
        static {
            Native.register(Linux.class, NativeLibrary.getProcess());
        }

        static native NativeLong listxattr(byte[] path, byte @Nullable [] names, NativeLong size)
                throws LastErrorException;

        static native NativeLong getxattr(byte[] path, byte[] name, byte @Nullable [] value, NativeLong size)
                throws LastErrorException;

        static native int setxattr(byte[] path, byte[] name, byte[] value, NativeLong size, int flags)
                throws LastErrorException;

        static native int removexattr(byte[] path, byte[] name) throws LastErrorException;
    }

    private static final class Mac {
        static {
            Native.register(Mac.class, "System");
        }

        static native NativeLong listxattr(byte[] path, byte @Nullable [] names, NativeLong size, int options)
                throws LastErrorException;

        static native NativeLong getxattr(
                byte[] path, byte[] name, byte @Nullable [] value, NativeLong size, int position, int options)
                throws LastErrorException;

        static native int setxattr(byte[] path, byte[] name, byte[] value, NativeLong size, int position, int options)
                throws LastErrorException;

        static native int removexattr(byte[] path, byte[] name, int options) throws LastErrorException;
    }
}
