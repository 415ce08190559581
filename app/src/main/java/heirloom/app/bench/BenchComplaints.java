package heirloom.app.bench;

import heirloom.app.session.Complaints;
import heirloom.app.session.SessionModel;
import heirloom.model.Problem;
import heirloom.model.engine.Snapshot;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.modules.ModuleFile;
import heirloom.model.runtime.BenchReply;
import heirloom.model.runtime.Complaint;
import heirloom.model.runtime.Observer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lists in Problems what the bench's Perl says of the open modules. */
final class BenchComplaints {
    private static final int MOST_KEPT = 32 << 10;

    private final SessionModel session;
    private final StringBuilder printed = new StringBuilder();

    /** The files of which the bench has an earlier version, whose lines are not those that are shown. */
    private final Set<Path> stale = new HashSet<>();

    BenchComplaints(SessionModel session) {
        this.session = session;
    }

    void printed(String text) {
        printed.append(text, 0, Math.min(text.length(), MOST_KEPT - printed.length()));
    }

    void setStale(Path file, boolean isStale) {
        if (isStale) {
            stale.add(file);
        } else {
            stale.remove(file);
        }
    }

    /** Keeps in mind only the files that the bench still has. */
    void keepStale(Set<Path> loaded) {
        stale.retainAll(loaded);
    }

    /** Takes a reply's error, and the warnings that came before it, in place of the last reply's. */
    void answered(BenchReply reply) {
        List<Complaints.Heard> heard = new ArrayList<>();
        reply.error().ifPresent(error -> {
            Complaint.in(error)
                    .forEach(one -> heard(one, Problem.Severity.ERROR).ifPresent(heard::add));
            if (heard.isEmpty()) {
                reply.place()
                        .map(place -> new Complaint(
                                place.file().toString(),
                                place.line(),
                                error.lines().findFirst().orElse("")))
                        .flatMap(one -> heard(one, Problem.Severity.ERROR))
                        .ifPresent(heard::add);
            }
        });
        Complaint.in(printed.toString())
                .forEach(one -> heard(one, Problem.Severity.WARNING).ifPresent(heard::add));
        heard.removeIf(one -> session.snapshot()
                .file(one.key())
                .filter(file -> stale.contains(file.path()))
                .isPresent());
        printed.setLength(0);
        session.complaints().replace(Complaints.Occasion.BENCH, heard);
    }

    /** Takes the reasons for which classes did not load, each in a Perl of its own. */
    void confirmed(List<Observer.Outcome> outcomes) {
        session.complaints()
                .replace(
                        Complaints.Occasion.BENCH,
                        outcomes.stream()
                                .flatMap(outcome -> outcome.problems().stream())
                                .filter(problem -> problem.line() > 0)
                                .flatMap(problem -> heard(
                                        new Complaint(problem.file().toString(), problem.line(), problem.message()),
                                        problem.severity())
                                        .stream())
                                .toList());
    }

    private Optional<Complaints.Heard> heard(Complaint complaint, Problem.Severity severity) {
        Snapshot snapshot = session.snapshot();
        try {
            return snapshot.file(Path.of(complaint.source()).normalize())
                    .flatMap(file -> file.as(snapshot.kind(ClassKind.class).format()))
                    .map(file -> new Complaints.Heard(
                            file.key(),
                            ModuleFile.SOURCE,
                            file.document().saved().bytes(),
                            Math.max(1, complaint.line()),
                            severity,
                            "Perl says: " + complaint.message()));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
