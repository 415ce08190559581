package heirloom.model.storage;

import heirloom.model.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a file has besides its bytes: owner, mode, access list and extended attributes. */
final class FileMetadata {
    private FileMetadata() {}

    static boolean isPosix(Path file) {
        return has(file, "unix");
    }

    /** Says whether the file shuts no reader out. An access list is taken to. */
    static boolean isReadableByAll(Path file) throws IOException {
        return Files.getPosixFilePermissions(file)
                        .containsAll(Set.of(PosixFilePermission.GROUP_READ, PosixFilePermission.OTHERS_READ))
                && Collections.disjoint(new ExtendedAttributes(file).read().keySet(), ExtendedAttributes.ACLS);
    }

    /**
     * Takes from a private copy, while it is still empty, the access that it inherited from its folder. On Linux its
     * mode has done that already.
     */
    static void restrict(Path copy, Path original) {
        try {
            if (isPosix(copy)) {
                if (ExtendedAttributes.MAC) {
                    new ExtendedAttributes(copy).remove(ExtendedAttributes.MAC_ACL);
                }
            } else if (has(copy, "acl") && Files.exists(original)) {
                restrictOnWindows(acl(copy), acl(original).getAcl());
            }
        } catch (IOException e) {
            // As on a file system with no access lists. The save compares the two files before it renames.
        }
    }

    /** Gives a private copy what the original has, and returns whether it could then take the original's place. */
    static boolean transfer(Path original, Path copy) {
        try {
            return isPosix(original) ? transferOnUnix(original, copy) : isAlikeOnWindows(original, copy);
        } catch (IOException e) {
            // Only root can give a file away, for one.
            return false;
        }
    }

    /** In this order, the copy is never open to anyone whom the original shuts out. */
    private static boolean transferOnUnix(Path original, Path copy) throws IOException {
        Map<String, Object> facts = Files.readAttributes(original, "unix:uid,gid,mode");
        for (String id : List.of("gid", "uid")) {
            Files.setAttribute(copy, "unix:" + id, facts.get(id));
        }
        Map<String, Bytes> wanted = new ExtendedAttributes(original).read();
        ExtendedAttributes attributes = new ExtendedAttributes(copy);
        Map<String, Bytes> inherited = attributes.read();
        for (String name : inherited.keySet()) {
            if (!wanted.containsKey(name)) {
                attributes.remove(name);
            }
        }
        // The list may take away the right to set the others.
        List<Map.Entry<String, Bytes>> listLast = new ArrayList<>(wanted.entrySet());
        listLast.sort(Comparator.comparing(entry -> ExtendedAttributes.ACLS.contains(entry.getKey())));
        for (Map.Entry<String, Bytes> entry : listLast) {
            if (!entry.getValue().equals(inherited.get(entry.getKey()))) {
                attributes.set(entry.getKey(), entry.getValue());
            }
        }
        // Over NFS 4, even setting the same mode rewrites the list.
        if (!Files.getAttribute(copy, "unix:mode").equals(facts.get("mode"))) {
            Files.setAttribute(copy, "unix:mode", facts.get("mode"));
        }
        return attributes.read().equals(wanted)
                && Files.readAttributes(copy, "unix:uid,gid,mode").equals(facts);
    }

    /** Java cannot say which entries of a list are inherited, so it cannot copy one exactly, and only compares. */
    private static boolean isAlikeOnWindows(Path original, Path copy) throws IOException {
        return (!has(original, "acl")
                        || (acl(original).getAcl().equals(acl(copy).getAcl())
                                && Files.getOwner(original).equals(Files.getOwner(copy))))
                && (!has(original, "dos")
                        || Files.readAttributes(original, "dos:hidden,system")
                                .equals(Files.readAttributes(copy, "dos:hidden,system")))
                && (!Files.getFileStore(original).supportsFileAttributeView(UserDefinedFileAttributeView.class)
                        || Files.getFileAttributeView(original, UserDefinedFileAttributeView.class)
                                .list()
                                .isEmpty());
    }

    /** The copy's owner has an entry too, so as to read it back and delete it. */
    private static void restrictOnWindows(AclFileAttributeView copy, List<AclEntry> original) throws IOException {
        if (!copy.getAcl().equals(original)) {
            List<AclEntry> entries = new ArrayList<>(original);
            entries.add(
                    0,
                    AclEntry.newBuilder()
                            .setType(AclEntryType.ALLOW)
                            .setPrincipal(copy.getOwner())
                            .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                            .build());
            copy.setAcl(entries);
        }
    }

    private static AclFileAttributeView acl(Path file) {
        return Files.getFileAttributeView(file, AclFileAttributeView.class);
    }

    private static boolean has(Path file, String view) {
        return file.getFileSystem().supportedFileAttributeViews().contains(view);
    }
}
