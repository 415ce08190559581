package heirloom.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.techsenger.jeditermfx.core.TtyConnector;
import com.techsenger.jeditermfx.core.util.TermSize;
import heirloom.model.runtime.TerminalProcess;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.Reader;

/** Joins a run to the terminal emulator. A flood of output is slowed, so that the window keeps its share of time. */
final class RunTtyConnector implements TtyConnector {
    private static final int BURST = 8192;
    private static final int REST_MILLIS = 15;

    private final TerminalProcess run;
    private final Reader screen;
    private int sinceRest;

    RunTtyConnector(TerminalProcess run) {
        this.run = run;
        this.screen = new InputStreamReader(run.screen(), UTF_8);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (sinceRest > BURST) {
            sinceRest = 0;
            try {
                Thread.sleep(REST_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }
        int count = screen.read(buffer, offset, length);
        sinceRest += count;
        return count;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (run.isAlive()) {
            run.keyboard().write(bytes);
            run.keyboard().flush();
        }
    }

    @Override
    public void write(String text) throws IOException {
        write(text.getBytes(UTF_8));
    }

    @Override
    public void resize(TermSize size) {
        run.resize(size.getColumns(), size.getRows());
    }

    @Override
    public boolean isConnected() {
        return run.isAlive();
    }

    @Override
    public int waitFor() throws InterruptedException {
        return run.await();
    }

    @Override
    public boolean ready() throws IOException {
        return screen.ready();
    }

    @Override
    public String getName() {
        return "perl";
    }

    @Override
    public void close() {
        run.stop();
    }
}
