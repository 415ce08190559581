package heirloom.model.runtime;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import com.pty4j.WinSize;
import heirloom.model.RefusedException;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.IoErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An object running on a terminal of its own. If Heirloom is killed, the terminal hangs up on it first. */
public final class TerminalProcess {
    private final PtyProcess process;
    private final ChildProcess child;
    private final RecordedOutput screen;

    private TerminalProcess(PtyProcess process, String perl) {
        this.process = process;
        child = ChildProcess.adopt(process.pid(), perl);
        screen = new RecordedOutput(process.getInputStream());
    }

    /** Starts {@code perl FILE ARGUMENTS} in the object's folder, which must be trusted. */
    public static TerminalProcess start(Perl perl, PerlObject object, List<String> arguments, int columns, int rows)
            throws RefusedException {
        Perl.Launch launch = perl.launch(object, object.file(), arguments);
        launch.environment().put("TERM", "xterm-256color");
        Map<String, String> environment = new HashMap<>(System.getenv());
        Environment.set(environment, launch.environment());
        try {
            return new TerminalProcess(
                    new PtyProcessBuilder(launch.command().toArray(String[]::new))
                            .setDirectory(launch.folder().toString())
                            .setEnvironment(environment)
                            .setInitialColumns(columns)
                            .setInitialRows(rows)
                            .start(),
                    launch.perl());
        } catch (IOException e) {
            throw new RefusedException(object.file(), "Perl could not be started: " + IoErrors.describe(e));
        }
    }

    /** Returns what the object prints, errors included. */
    public RecordedOutput screen() {
        return screen;
    }

    public OutputStream keyboard() {
        return process.getOutputStream();
    }

    public void resize(int columns, int rows) {
        if (process.isAlive()) {
            process.setWinSize(new WinSize(columns, rows));
        }
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Waits for the end, and returns the exit status. */
    public int await() throws InterruptedException {
        return process.waitFor();
    }

    /** Kills the object and everything that it started. */
    public void stop() {
        child.kill();
    }
}
