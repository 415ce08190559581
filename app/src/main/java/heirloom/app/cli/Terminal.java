package heirloom.app.cli;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams of a command. Results go to {@code out}, and nothing else does.
 *
 * @param interactive whether a person is reading {@code out}
 */
public record Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
    /** Returns this process's streams, which write UTF-8 whatever the locale. */
    @SuppressWarnings("SystemConsoleNull") // The alternative needs Java 22.
    public static Terminal system() {
        // Java cannot ask about standard output alone; the launcher can.
        String told = System.getProperty("heirloom.terminal");
        return new Terminal(
                System.in,
                new PrintStream(
                        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                        false,
                        StandardCharsets.UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                told != null ? Boolean.parseBoolean(told) : System.console() != null);
    }

    /** Prints one line of results. A name that is not UTF-8 comes out as the bytes it is. */
    void line(String text) {
        out.writeBytes(Bytes.ofLatin1(Names.encode(text) + "\n").toArray());
    }

    /** Tells the user something that is not a result. */
    public void say(Object message) {
        // What was printed before it should be seen before it.
        out.flush();
        err.println("heirloom: " + message);
    }
}
