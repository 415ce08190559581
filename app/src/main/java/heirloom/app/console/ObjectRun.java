package heirloom.app.console;

import heirloom.model.document.OpenFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.runtime.TerminalProcess;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** One run of an object, on a terminal of its own. */
public final class ObjectRun {
    /** The exit status of a run that has not ended. */
    static final int ALIVE = Integer.MIN_VALUE;

    final Path key;
    final Path folder;
    final String name;
    final List<String> arguments;
    final TerminalProcess process;
    final IntegerProperty status = new SimpleIntegerProperty(ALIVE);
    private boolean stopped;

    ObjectRun(OpenFile<PerlObject> file, List<String> arguments, TerminalProcess process) {
        this.key = file.key();
        this.folder = file.standing().trustFolder();
        this.name = file.document().saved().name();
        this.arguments = arguments;
        this.process = process;
    }

    public String title() {
        return name + ": " + arguments.get(0);
    }

    public boolean isAlive() {
        return status.get() == ALIVE;
    }

    boolean wasStopped() {
        return stopped;
    }

    /** Kills the run, and everything that it started. */
    void stop() {
        stopped |= isAlive();
        process.stop();
    }
}
