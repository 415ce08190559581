package heirloom.app.cli;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Paths from the command line, which Java has decoded by the locale before we see them. */
public final class PathArgument {
    /** What Java puts in place of bytes that it cannot decode. */
    private static final char LOST = '\uFFFD';

    private PathArgument() {}

    /** Returns the path, or throws {@link InvalidPathException} if it would name another file than was meant. */
    public static Path parse(String argument) {
        Path path = Path.of(argument);
        for (File part = new File(argument).getAbsoluteFile(); part != null; part = part.getParentFile()) {
            if (part.getName().indexOf(LOST) >= 0 && !part.exists()) {
                throw new InvalidPathException(part.toString(), "Undecodable name");
            }
        }
        return path;
    }

    /** Says what is wrong with the name, and what would help. */
    public static String explain(InvalidPathException e) {
        if (e.getInput().indexOf(LOST) < 0 && !e.getReason().contains("unmappable")) {
            return e.getInput() + " is not a path: " + e.getReason();
        }
        return e.getInput() + ": this name cannot be written in the locale's encoding, "
                + System.getProperty("sun.jnu.encoding")
                + ". Rename it, or set LC_ALL to a locale that suits it; 'locale -a' lists them.";
    }
}
