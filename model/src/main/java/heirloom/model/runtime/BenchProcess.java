package heirloom.model.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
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
    private static final String BOOT = "$/=chr 0;$_=<STDIN>;chop;$/=chr 10;eval;die $@ if $@";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int GRACE_SECONDS = 2;

    private final Process process;
    private final Child child;
    private final BufferedReader answers;
    private final String mark = "\0" + UUID.randomUUID();
    private final Semaphore marks = new Semaphore(0);
    private final Thread printer;
    private volatile boolean busy;
    private volatile boolean stopped;
    private final AtomicInteger served = new AtomicInteger();

    BenchProcess(Path perl, Path folder, List<Path> library, Consumer<String> output) throws IOException {
        List<String> command = new ArrayList<>(List.of(perl.toString(), "-e", BOOT, "--", mark.substring(1)));
        library.forEach(path -> command.add(path.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("PERL5OPT", "PERL_UNICODE"));
        process = builder.start();
        child = Child.adopt(process.pid(), perl.toString());
        answers = process.inputReader(UTF_8);
        printer = new Thread(() -> relay(output), "heirloom-bench-output");
        printer.setDaemon(true);
        printer.start();
        try (InputStream script =
                Objects.requireNonNull(BenchProcess.class.getResourceAsStream("/heirloom/assets/bench/bench.pl"))) {
            send(new String(script.readAllBytes(), UTF_8) + "\0");
        }
        if (answers.readLine() == null) {
            throw new IOException("it ended at once");
        }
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
            process.toHandle().descendants().forEach(ProcessHandle::destroy);
            process.toHandle().destroy();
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
        if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
            kill();
        }
        int status = process.waitFor();

        printer.join(TimeUnit.SECONDS.toMillis(GRACE_SECONDS));
        return status;
    }

    private void send(String text) throws IOException {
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
