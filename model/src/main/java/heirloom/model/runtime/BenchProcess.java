package heirloom.model.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import heirloom.model.support.SlashPaths;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The Perl child behind a bench: requests in, answers out, and what the user's code prints as a stream of its own. */
final class BenchProcess {
    /** It takes its program from standard input, up to a NUL, so that no file is needed. */
    static final String BOOT = "$/=chr 0;$_=<STDIN>;chop;$/=chr 10;eval;die $@ if $@";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int GRACE_SECONDS = 2;

    private final Process process;
    private final ChildProcess child;
    private final BufferedReader answers;
    private final String mark = "\0" + UUID.randomUUID();
    private final Semaphore marks = new Semaphore(0);
    private final Thread printer;

    /** Whether Perl takes Stop as a line of input: on Windows, to destroy a process is to kill it. */
    private final boolean relayed;

    /** Perl's number for the process that runs the user's code. */
    private final long worker;

    private volatile boolean busy;
    private volatile boolean stopped;
    private final AtomicInteger served = new AtomicInteger();

    BenchProcess(Path perl, String path, Path folder, List<Path> library, Consumer<String> output) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(perl.toString(), "-e", BOOT).directory(folder.toFile());
        Environment.remove(builder.environment(), "PERL5OPT");
        Environment.remove(builder.environment(), "PERL_UNICODE");
        Environment.set(builder.environment(), Map.of(Environment.PATH, path));
        process = builder.start();
        child = ChildProcess.adopt(process.pid(), perl.toString());
        answers = process.inputReader(UTF_8);
        printer = new Thread(() -> relay(output), "heirloom-bench-output");
        printer.setDaemon(true);
        printer.start();
        // Each part but the last is in a block, which keeps its pragmas and variables from the user's code.
        send("{" + script("paths.pl") + "}{" + script("relay.pl") + "}" + script("bench.pl") + "\0");
        JsonNode greeting = greeting();
        relayed = greeting.path("relayed").asBoolean();
        worker = greeting.path("pid").asLong();
        // Not as arguments, which Perl on Windows gets in the ANSI code page.
        send(JSON.writeValueAsString(Map.of(
                        "mark", mark,
                        "encoding", System.getProperty("sun.jnu.encoding", "UTF-8"),
                        "library", library.stream().map(SlashPaths::of).toList()))
                + "\n");
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Returns the answer. If Perl ends instead, that is an answer with an {@code error} and {@code ended}. */
    JsonNode ask(Map<String, ?> request) throws InterruptedException {
        ObjectNode last = JSON.createObjectNode();
        stopped = false;
        busy = true;
        try {
            send(JSON.writeValueAsString(request) + "\n");
            for (String line = answers.readLine(); line != null; line = answers.readLine()) {
                last = JSON.readValue(line, ObjectNode.class);
                if (!last.has("stopping")) {
                    marks.tryAcquire(GRACE_SECONDS, TimeUnit.SECONDS);
                    return last;
                }
            }
        } catch (IOException e) {
            // It has ended, or has garbled its channel and is about to be.
        } finally {
            busy = false;
            served.incrementAndGet();
        }
        int status = awaitEnd();
        String how = stopped
                ? "Stopped, by ending Perl"
                : status > 128 ? "Perl was killed by signal " + (status - 128) : "Perl ended with status " + status;
        return last.put("error", how + "; the bench is empty").put("ended", true);
    }

    /** Interrupts the request that is running, and kills Perl if that does not end it. */
    @SuppressWarnings("FutureReturnValueIgnored") // Killing cannot fail.
    void stop() {
        int request = served.get();
        if (busy) {
            stopped = true;
            process.descendants().filter(one -> !relayed || one.pid() != worker).forEach(ProcessHandle::destroy);
            interrupt();
            CompletableFuture.runAsync(
                    () -> {
                        if (served.get() == request) {
                            kill();
                        }
                    },
                    CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS));
        }
    }

    void kill() {
        child.kill();
    }

    /** Waits a little for Perl to end by itself, and then for the last of its output. */
    int awaitEnd() throws InterruptedException {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // It has ended, and left a request unread.
        }
        if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
            kill();
        }
        int status = process.waitFor();

        printer.join(TimeUnit.SECONDS.toMillis(GRACE_SECONDS));
        return status;
    }

    private void interrupt() {
        try {
            if (relayed) {
                send("stop\n");
            } else {
                process.toHandle().destroy();
            }
        } catch (IOException e) {
            // It has ended by itself.
        }
    }

    private JsonNode greeting() throws IOException {
        String line = answers.readLine();
        if (line == null) {
            throw new IOException("it ended at once");
        }
        return JSON.readTree(line);
    }

    static String script(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(BenchProcess.class.getResourceAsStream("/heirloom/assets/bench/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private synchronized void send(String text) throws IOException {
        process.getOutputStream().write(text.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    private void relay(Consumer<String> output) {
        try (Reader in = new InputStreamReader(process.getErrorStream(), UTF_8)) {
            char[] buffer = new char[8192];
            String text = "";
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                text += new String(buffer, 0, count);
                for (int at = text.indexOf(mark); at >= 0; at = text.indexOf(mark)) {
                    output.accept(text.substring(0, at));
                    text = text.substring(at + mark.length());
                    marks.release();
                }
                // What may be the start of a mark waits for the rest.
                int start = text.lastIndexOf('\0');
                int ready = start >= 0 && mark.startsWith(text.substring(start)) ? start : text.length();
                output.accept(text.substring(0, ready));
                text = text.substring(ready);
            }
        } catch (IOException e) {
            // Perl has gone, and with it the rest of its output.
        }
    }
}
