package heirloom.model.runtime;

import heirloom.model.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** What a short run with no input printed, of which only the start is kept. */
record ProcessOutput(int status, String output, String errors) {
    /** The status of a run that was stopped for taking too long. */
    static final int TIMED_OUT = -1;

    private static final int MOST_BYTES = 64 << 10;

    static ProcessOutput of(Perl.Launch launch, Duration patience) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(launch.command()).directory(launch.folder().toFile());
        Environment.set(builder.environment(), launch.environment());
        Process process = builder.start();
        ChildProcess child = ChildProcess.adopt(process.pid(), launch.perl());
        try {
            process.getOutputStream().close();
            FutureTask<Bytes> output = drain(process.getInputStream(), MOST_BYTES);
            FutureTask<Bytes> errors = drain(process.getErrorStream(), MOST_BYTES);
            if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return new ProcessOutput(TIMED_OUT, "", "");
            }

            return new ProcessOutput(
                    process.exitValue(),
                    output.get(2, TimeUnit.SECONDS).toString(),
                    errors.get(2, TimeUnit.SECONDS).toString());
        } catch (TimeoutException e) {
            return new ProcessOutput(TIMED_OUT, "", "");
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            child.kill();
        }
    }

    /** Reads a stream on a thread of its own, up to so many bytes. */
    static FutureTask<Bytes> drain(InputStream stream, int most) {
        FutureTask<Bytes> task = new FutureTask<>(() -> {
            try (stream) {
                return Bytes.of(stream.readNBytes(most));
            }
        });
        Thread thread = new Thread(task, "heirloom-output");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
