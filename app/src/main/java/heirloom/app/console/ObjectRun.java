package heirloom.app.console;

import heirloom.app.session.Complaints;
import heirloom.model.Problem;
import heirloom.model.document.OpenFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.runtime.Complaint;
import heirloom.model.runtime.TerminalProcess;
import java.io.InputStream;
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
    private final PerlObject object;
    private List<Complaints.Heard> reported = List.of();
    private boolean stopped;

    ObjectRun(OpenFile<PerlObject> file, List<String> arguments, TerminalProcess process) {
        this.key = file.key();
        this.folder = file.standing().trustFolder();
        this.name = file.document().saved().name();
        this.object = file.document().saved();
        this.arguments = arguments;
        this.process = process;
    }

    public String title() {
        return name + ": " + arguments.get(0);
    }

    /** Returns what it prints. Perl's complaints are heard as that is read. */
    public InputStream screen() {
        return process.screen();
    }

    public boolean isAlive() {
        return status.get() == ALIVE;
    }

    /** Passes on what Perl has said of the object's attributes, if that is news. A run that ends well clears the last one's. */
    void report(Complaints complaints) {
        Problem.Severity severity =
                isAlive() || stopped || status.get() == 0 ? Problem.Severity.WARNING : Problem.Severity.ERROR;
        List<Complaints.Heard> heard = Complaint.about(object, process.screen().recent()).stream()
                .map(one -> new Complaints.Heard(
                        key,
                        one.source(),
                        object.member(one.source()).orElseThrow().value(),
                        one.line(),
                        severity,
                        "Perl says: " + one.message()))
                .toList();
        if (heard.isEmpty() ? status.get() == 0 && reported.isEmpty() : !heard.equals(reported)) {
            reported = heard;
            complaints.replace(Complaints.Occasion.RUN, key, heard);
        }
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
