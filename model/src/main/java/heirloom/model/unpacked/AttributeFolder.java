package heirloom.model.unpacked;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.Change;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.IoErrors;
import heirloom.model.storage.SafeFile;
import heirloom.model.storage.SafeFile.Access;
import heirloom.model.support.SlashPaths;
import heirloom.model.text.Names;
import heirloom.model.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An object as a folder with a file for each stored attribute, and back. Untouched, it packs to the same bytes. */
public final class AttributeFolder {
    private static final int LONGEST_STEM = 120;
    private static final int PACKS_REMEMBERED = 20;

    private final Workspace workspace;
    private final Path folder;

    public AttributeFolder(Workspace workspace, Path folder) {
        this.workspace = workspace;
        this.folder = folder;
    }

    /** Writes the object into the folder, which must be empty or absent. */
    public void unpack(PerlObject object) throws RefusedException {
        Access access = Access.like(object.file(), false);
        Map<String, String> files = new TreeMap<>();
        Set<String> taken = new HashSet<>();
        Set<String> stored = object.storedAttributes().keySet();
        try {
            Files.createDirectories(folder);
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.findAny().isPresent()) {
                    throw new RefusedException(folder, "the folder is not empty; name a new one");
                }
            }
            for (Member member : object.members()) {
                if (stored.contains(member.name()) || member.name().equals(PerlObject.FREE_DATA)) {
                    String relative = freePath(member, taken);
                    Path file = folder.resolve(relative);
                    Files.createDirectories(file.resolveSibling(""));
                    SafeFile.write(file, member.value(), access);
                    files.put(relative, Names.encode(member.name()));
                }
            }
        } catch (IOException e) {
            throw new RefusedException(folder, "cannot unpack there: " + IoErrors.describe(e));
        }
        String source = SlashPaths.from(ObjectFiles.canonical(folder), ObjectFiles.canonical(object.file()));
        new FolderIndex(
                        FolderIndex.VERSION,
                        source,
                        files,
                        List.of(),
                        object.bytes().toArray())
                .write(folder, access);
    }

    /**
     * Writes the folder as an object, and returns what the user should know of its changes.
     *
     * @param force whether to replace a file that is neither the one unpacked nor one packed from this folder
     */
    public List<String> pack(Path target, boolean force) throws RefusedException {
        FolderIndex index = FolderIndex.read(folder);
        PerlObject base = workspace.loader().resolve(ObjectFile.parse(target, Bytes.of(index.base())));
        if (ObjectInternals.obstacle(base).isPresent()) {
            Path source = ObjectFiles.canonical(folder).resolve(index.source()).normalize();
            base = workspace.loader().resolve(ObjectFile.parse(source, base.bytes()));
        }
        List<Change> changes = changes(base, index);
        Change.Outcome outcome = changes.isEmpty()
                ? new Change.Outcome(base, List.of())
                : Change.all("Pack", changes).applyTo(base);
        Bytes bytes = outcome.object().bytes();
        Access access = Access.like(folder.resolve(FolderIndex.FILE_NAME), true);
        try (SafeFile file = workspace.lock(target)) {
            if (!Files.exists(target)) {
                file.create(bytes, access);
            } else {
                Bytes old = file.current();
                if (!force && !old.equals(base.bytes()) && !index.packed().contains(ObjectInternals.digest(old))) {
                    throw new RefusedException(
                            target,
                            "it exists, and is not the version that was unpacked;" + " use --force to replace it");
                }
                file.replace(old, bytes);
            }
        }
        if (!changes.isEmpty() && Files.isWritable(folder)) {
            List<String> packed = Stream.concat(Stream.of(ObjectInternals.digest(bytes)), index.packed().stream())
                    .distinct()
                    .limit(PACKS_REMEMBERED)
                    .toList();
            new FolderIndex(index.version(), index.source(), index.files(), packed, index.base())
                    .write(folder, Access.PRIVATE);
        }
        return outcome.notes();
    }

    private List<Change> changes(PerlObject base, FolderIndex index) throws RefusedException {
        Map<String, Bytes> before = new LinkedHashMap<>(base.storedAttributes());
        base.freeData().ifPresent(data -> before.put(PerlObject.FREE_DATA, data));
        Map<String, Path> seen = new LinkedHashMap<>();
        List<Change> changes = new ArrayList<>();
        for (Path file : files()) {
            String relative = SlashPaths.from(folder, file);
            String known = index.files().get(relative);
            String name = known != null ? Names.decode(known) : nameOfNewFile(base, file, relative);
            Path other = seen.put(name, file);
            if (other != null) {
                throw new RefusedException(file, "it would be " + name + ", and so would " + other);
            }
            Bytes value = ObjectFiles.bytes(file);
            if (!value.equals(before.get(name))) {
                changes.add(Change.set(name, value));
            }
        }
        before.forEach((name, value) -> {
            if (!seen.containsKey(name)) {
                changes.add(name.equals(PerlObject.FREE_DATA) ? Change.set(name, Bytes.EMPTY) : Change.remove(name));
            }
        });
        return changes;
    }

    /** Hidden files and editors' backups are left out. */
    private List<Path> files() throws RefusedException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(path -> !Files.isDirectory(path) && !isIgnored(folder.relativize(path)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new RefusedException(folder, "cannot read it: " + IoErrors.describe(e));
        } catch (UncheckedIOException e) {
            throw new RefusedException(folder, "cannot read all of it: " + e.getMessage());
        }
    }

    private static boolean isIgnored(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".") || part.toString().endsWith("~")) {
                return true;
            }
        }
        return false;
    }

    private static String nameOfNewFile(PerlObject base, Path file, String relative) throws RefusedException {
        if (!relative.contains("/")) {
            throw new RefusedException(file, "it is in no namespace; move it into a folder such as data/");
        }
        String name = AttributePaths.decode(relative.replace('/', '+'));
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
            if (ObjectInternals.extensionFor(base, name.substring(0, dot)).equals(name.substring(dot))) {
                return name.substring(0, dot);
            }
        }
        return name;
    }

    /** Returns a path that no other member has, even where the file system ignores case. */
    private static String freePath(Member member, Set<String> taken) {
        if (member.name().equals(PerlObject.FREE_DATA)) {
            return PerlObject.FREE_DATA;
        }
        String stem = AttributePaths.encode(Names.local(member.name()));
        stem = AttributePaths.encode(Names.namespace(member.name())) + "/"
                + (stem.isEmpty() ? "%" : stem.substring(0, Math.min(stem.length(), LONGEST_STEM)));
        String extension = AttributePaths.safeExtension(member.extension());
        String path = stem + extension;
        for (int n = 2; !taken.add(path.toLowerCase(Locale.ROOT)); n++) {
            path = stem + "," + n + extension;
        }
        return path;
    }
}
