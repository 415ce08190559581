package heirloom.model.root;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import heirloom.model.Fixtures;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A shell script on a real pseudo-terminal, with no window. */
final class Terminal implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 20;

    private final PtyProcess process;
    private final StringBuilder unread = new StringBuilder();

    Terminal(Path folder, Map<String, String> settings, String script) throws IOException {
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.remove("PERL_RL");
        environment.putAll(Map.of("TERM", "xterm", "NO_COLOR", "1", "INPUTRC", "/dev/null"));
        environment.putAll(settings);
        Fixtures.awaitRunnable(folder);
        process = new PtyProcessBuilder(new String[] {"/bin/sh", "-c", script})
                .setDirectory(folder.toString())
                .setEnvironment(environment)
                .setInitialColumns(200)
                .setInitialRows(24)
                .start();
        Thread reader = new Thread(this::watch, "terminal");
        reader.setDaemon(true);
        reader.start();
    }

    private void watch() {
        try (Reader screen = process.inputReader(UTF_8)) {
            for (int next = screen.read(); next >= 0; next = screen.read()) {
                show(Character.toString(next));
            }
        } catch (IOException e) {
            show(e.toString());
        }
    }

    private synchronized void show(String text) {
        unread.append(text);
        notifyAll();
    }

    void type(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for a text, and returns what was printed between the last one and it. */
    synchronized String await(String text) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (unread.indexOf(text) < 0 && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        assertThat(unread.toString()).contains(text);
        String before = unread.substring(0, unread.indexOf(text));
        unread.delete(0, before.length() + text.length());
        return before;
    }

    @Override
    public void close() {
        ProcessHandle.of(process.pid()).ifPresent(shell -> shell.descendants().forEach(ProcessHandle::destroyForcibly));
        process.destroyForcibly();
    }
}
