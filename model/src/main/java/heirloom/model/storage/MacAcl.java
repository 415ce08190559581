package heirloom.model.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** A file's access list on macOS, as the text of acl(3). Paths and text end in a NUL, and failures are thrown. */
final class MacAcl {
    private static final int ACL_TYPE_EXTENDED = 0x100;
    private static final int ENOENT = 2;
    private static final int ENOTSUP = 45;
    private static final NativeLibrary SYSTEM = NativeLibrary.getInstance("System");

    private MacAcl() {}

    /** Returns a heading and a line for each entry, or the empty string if there are no entries. */
    static String read(byte[] path) {
        Pointer acl;
        try {
            acl = make("acl_get_file", path, ACL_TYPE_EXTENDED);
        } catch (LastErrorException e) {
            if (e.getErrorCode() == ENOENT || e.getErrorCode() == ENOTSUP) {
                return "";
            }
            throw e;
        }
        try {
            Pointer text = make("acl_to_text", acl, null);
            String lines = text.getString(0, ISO_8859_1.name());
            free(text);
            return lines.lines().count() > 1 ? lines : "";
        } finally {
            free(acl);
        }
    }

    static int write(byte[] path, byte[] text) {
        return put(path, make("acl_from_text", new Object[] {text}));
    }

    static int clear(byte[] path) {
        return put(path, make("acl_init", 0));
    }

    private static int put(byte[] path, Pointer acl) {
        try {
            int status = SYSTEM.getFunction("acl_set_file").invokeInt(new Object[] {path, ACL_TYPE_EXTENDED, acl});
            if (status != 0) {
                throw new LastErrorException(Native.getLastError());
            }
            return status;
        } finally {
            free(acl);
        }
    }

    private static Pointer make(String function, @Nullable Object... arguments) {
        Pointer made = SYSTEM.getFunction(function).invokePointer(arguments);
        if (made == null) {
            throw new LastErrorException(Native.getLastError());
        }
        return made;
    }

    private static void free(Pointer memory) {
        SYSTEM.getFunction("acl_free").invokeInt(new Object[] {memory});
    }
}
