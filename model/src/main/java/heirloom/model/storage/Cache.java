package heirloom.model.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Results that can be worked out again, each in a file of its own. One that is missing, damaged or of another version is
 * simply not there, and a failure to write one is no failure. Only the newest few are kept.
 */
public record Cache(Path folder) {
    private static final int MOST_ENTRIES = 16;
    private static final int LARGEST_ENTRY = 16 << 20;

    /** Returns what was put under this key. The key should name the format's version too. */
    public Optional<ByteBuffer> get(String key) {
        try (InputStream in = Files.newInputStream(fileOf(key))) {
            ByteBuffer stored = ByteBuffer.wrap(in.readNBytes(LARGEST_ENTRY));
            byte[] name = key.getBytes(UTF_8);
            if (stored.limit() < Integer.BYTES + name.length
                    || stored.getInt() != checksum(stored.duplicate())
                    || !stored.slice(Integer.BYTES, name.length).equals(ByteBuffer.wrap(name))) {
                return Optional.empty();
            }
            return Optional.of(stored.position(Integer.BYTES + name.length));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public void put(String key, byte[] value) {
        byte[] name = key.getBytes(UTF_8);
        if (Integer.BYTES + name.length + value.length > LARGEST_ENTRY) {
            return;
        }
        ByteBuffer stored = ByteBuffer.allocate(Integer.BYTES + name.length + value.length);
        stored.putInt(0).put(name).put(value);
        stored.putInt(0, checksum(stored.duplicate().position(Integer.BYTES)));
        try {
            PrivateFiles.folder(folder);
            SafeFile.write(fileOf(key), Bytes.of(stored.array()), SafeFile.Access.PRIVATE);
            List<Path> newestFirst = PrivateFiles.list(folder).stream()
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
            for (Path old : newestFirst.subList(Math.min(MOST_ENTRIES, newestFirst.size()), newestFirst.size())) {
                PrivateFiles.delete(old);
            }
        } catch (RefusedException e) {
            // The work is then done again.
        }
    }

    /** Two keys may share a name, as each file holds its key. A digest would take longer to set up than a file to read. */
    private Path fileOf(String key) {
        return folder.resolve(Integer.toHexString(key.hashCode()));
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return (int) sum.getValue();
    }
}
