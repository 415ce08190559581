package heirloom.model.templates;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.SafeFile;
import heirloom.model.support.SlashPaths;
import heirloom.model.unpacked.AttributePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The objects that Heirloom ships, as source under {@code assets}: a file for each attribute. */
public final class Templates {
    /** A line that stands for another source file. The head of the root needs its reader before any attribute loads. */
    private static final Pattern INCLUDE = Pattern.compile("(?m)^#include (\\S+)$");

    private Templates() {}

    /** Writes a fresh root object, with an identity of its own. The file must not exist. */
    public static PerlObject createRoot(Path file) throws RefusedException {
        PerlObject root = root(file);
        try (SafeFile safe = SafeFile.lock(file)) {
            safe.create(root.bytes(), SafeFile.Access.PROGRAM);
        }
        return root;
    }

    /** Returns a fresh root object, and writes nothing. */
    public static PerlObject root(Path file) throws RefusedException {
        return ObjectInternals.compose(file, attributes("root"));
    }

    /** Returns the attributes in one folder of the assets, without the files' final newlines. */
    static Map<String, Bytes> attributes(String folder) {
        Map<String, String> files = files(folder);
        Map<String, Bytes> attributes = new TreeMap<>();
        files.forEach((relative, text) -> {
            String whole = INCLUDE.matcher(text)
                    .replaceFirst(include -> Matcher.quoteReplacement(
                            Objects.requireNonNull(files.get(include.group(1))).strip()));
            attributes.put(
                    AttributePaths.decode(relative.replace('/', '+').replaceFirst("\\.pl$", "")),
                    Bytes.ofUtf8(whole.stripTrailing()));
        });
        return attributes;
    }

    /** Returns the text of each file in one folder of the assets, by its path from there. */
    static Map<String, String> files(String folder) {
        String inside = "heirloom/assets/" + folder;
        try {
            Path home = Path.of(Templates.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(home)) {
                return read(home.resolve(inside));
            }
            try (FileSystem jar = FileSystems.newFileSystem(home)) {
                return read(jar.getPath(inside));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> read(Path folder) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(SlashPaths.from(folder, file), Files.readString(file));
            }
        }
        return texts;
    }
}
