package heirloom.model.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import heirloom.model.Bytes;
import heirloom.model.support.SlashPaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of {@code observe.pl}, which loads one class. */
final class Probe {
    private static final int MOST_PRINTED = 4096;
    private static final int GRACE_SECONDS = 5;

    private final Observer.Subject subject;
    private final Duration patience;

    Probe(Observer.Subject subject, Duration patience) {
        this.subject = subject;
        this.patience = patience;
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "heirloom-observer");
        thread.setDaemon(true);
        return thread;
    }

    /** Gives nothing if it was cancelled first. */
    Optional<Observer.Outcome> run(Path perl, String path, List<Path> library, CompletableFuture<?> cancelled)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(perl.toString(), "-e", BenchProcess.BOOT)
                .directory(subject.module().root().toFile());
        Environment.remove(builder.environment(), "PERL5OPT");
        Environment.remove(builder.environment(), "PERL_UNICODE");
        Environment.set(builder.environment(), Map.of(Environment.PATH, path));
        byte[] input = (BenchProcess.script("observe.pl") + "\0" + request(library)).getBytes(UTF_8);
        Instant start = Instant.now();
        Process process = builder.start();
        if (Environment.isWindows()) {
            // Elsewhere the script is its own guard, and must be left alive to end what the class has started.
            ChildProcess.adopt(process.pid(), perl.toString());
        }
        CompletableFuture<String> answer = read(process.getInputStream(), Integer.MAX_VALUE);
        CompletableFuture<String> printed = read(process.getErrorStream(), MOST_PRINTED);
        boolean inTime;
        try (OutputStream requests = process.getOutputStream()) {
            requests.write(input);
            requests.flush();
            inTime = completes(CompletableFuture.anyOf(answer, cancelled), patience);
            if (cancelled.isDone() && !answer.isDone()) {
                return Optional.empty();
            }
        } finally {
            end(process);
        }
        ProbeReply reply = new ProbeReply(subject, textOf(answer), start);
        return Optional.of(reply.outcome(
                inTime ? Optional.empty() : Optional.of(patience),
                process.isAlive() ? 0 : process.exitValue(),
                textOf(printed)));
    }

    /** Nothing of the user's becomes Perl source, or an argument. */
    private String request(List<Path> library) {
        Path root = subject.module().root();
        Stream<String> paths = Stream.concat(
                Stream.of(
                        SlashPaths.from(
                                root, subject.module().path().toAbsolutePath().normalize()),
                        SlashPaths.of(root)),
                library.stream().map(SlashPaths::of));
        return Stream.concat(
                        Stream.of(subject.name().getBytes(UTF_8)),
                        paths.map(one -> one.getBytes(ProbeReply.FILE_NAMES)))
                .map(HexFormat.of()::formatHex)
                .collect(Collectors.joining("\t", "", "\n"));
    }

    /** The end of its input has told the script to stop. */
    private static void end(Process process) {
        if (Environment.isWindows() || !completes(process.onExit(), Duration.ofSeconds(GRACE_SECONDS))) {
            ChildProcess.kill(process.toHandle());
            completes(process.onExit(), Duration.ofSeconds(GRACE_SECONDS));
        }
    }

    private static boolean completes(CompletableFuture<?> future, Duration limit) {
        return future.handle((value, failure) -> true)
                .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private static String textOf(CompletableFuture<String> text) {
        return text.completeOnTimeout("", GRACE_SECONDS, TimeUnit.SECONDS).join();
    }

    /** Keeps the start of a stream, and reads on so that the writer is not held up. */
    private static CompletableFuture<String> read(InputStream stream, int most) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (stream) {
                        String kept = Bytes.of(stream.readNBytes(most)).toString();
                        stream.transferTo(OutputStream.nullOutputStream());
                        return kept;
                    } catch (IOException e) {
                        return "";
                    }
                },
                work -> daemon(work).start());
    }
}
