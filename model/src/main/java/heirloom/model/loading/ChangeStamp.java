package heirloom.model.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * A number that changes whenever a file or folder does. It rests on the time of the last change of status, which no
 * program can set back, and so can be had only on Unix.
 */
final class ChangeStamp {
    /** Vouches for nothing, not even where it is seen twice. */
    static final long UNKNOWN = 0;

    private static final long ABSENT = 1;
    private static final long MIXER = 0x9e3779b97f4a7c15L;

    /** Two changes within one tick of a file system's clock get the same time. */
    private static final long FINE_TICK = TimeUnit.MILLISECONDS.toNanos(50);

    private static final long COARSE_TICK = TimeUnit.SECONDS.toNanos(2);

    private final long taken;

    /** Takes a time before any of the files is read. A change since about then leaves a file's stamp unknown. */
    ChangeStamp(Instant start) {
        taken = FileTime.from(start).to(TimeUnit.NANOSECONDS);
    }

    static boolean same(long earlier, long now) {
        return earlier != UNKNOWN && earlier == now;
    }

    static boolean isSupported(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    long of(Path path) {
        try {
            Map<String, Object> facts = Files.readAttributes(path, "unix:ctime,ino,size");
            if (!(facts.get("ctime") instanceof FileTime time
                    && facts.get("ino") instanceof Long inode
                    && facts.get("size") instanceof Long size)) {
                return UNKNOWN;
            }
            long changed = time.to(TimeUnit.NANOSECONDS);
            boolean recent =
                    changed > taken - (changed % TimeUnit.MILLISECONDS.toNanos(1) == 0 ? COARSE_TICK : FINE_TICK);
            return recent ? UNKNOWN : (changed * MIXER + inode) * MIXER + size;
        } catch (NoSuchFileException e) {
            return ABSENT;
        } catch (IOException e) {
            return UNKNOWN;
        }
    }
}
