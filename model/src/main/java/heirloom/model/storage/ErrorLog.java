package heirloom.model.storage;

import heirloom.model.RefusedException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Objects;

/** The file in which faults of Heirloom's own are recorded, so that a user can report them. */
public final class ErrorLog {
    private static final long LARGEST = 1 << 20;

    private final Path file;

    public ErrorLog(Path dataFolder) {
        file = dataFolder.resolve("heirloom.log");
    }

    /** Records a fault with its stack trace, and returns a clause for the user that names the log. */
    public synchronized String report(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        String entry = Instant.now() + " Heirloom "
                + Objects.requireNonNullElse(ErrorLog.class.getPackage().getImplementationVersion(), "(unpackaged)")
                + ", Java " + Runtime.version() + ", " + System.getProperty("os.name") + "\n" + trace + "\n";
        try {
            PrivateFiles.folder(file.resolveSibling(""));
            if (file.toFile().length() > LARGEST) {
                Files.move(file, file.resolveSibling("heirloom.log.old"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    file, entry.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return "internal error, please report it with the log " + file + ": " + fault;
        } catch (IOException | RefusedException e) {
            return "internal error, please report it: " + fault + " (the log " + file + " could not be written)";
        }
    }
}
