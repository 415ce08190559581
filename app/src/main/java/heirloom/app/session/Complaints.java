package heirloom.app.session;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.document.Draft;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.ListedProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What Perl has said against the open files. Each complaint lasts only while its text is what Perl was given. */
public final class Complaints {
    private final List<Entry> entries = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Supplier<Snapshot> snapshot;

    /** When Perl spoke. */
    public enum Occasion {
        SAVE,
        RUN,
        BENCH
    }

    /** A complaint about a line of one part of a file, with the text that the part then had. */
    public record Heard(Path key, String part, Bytes text, int line, Problem.Severity severity, String message) {}

    private record Entry(Occasion occasion, Heard heard) {}

    Complaints(Supplier<Snapshot> snapshot) {
        this.snapshot = snapshot;
    }

    /** Returns a part as it is being edited, if it can be read. */
    public static <T> Optional<Bytes> textOf(OpenFile<T> file, String part) {
        Draft draft = file.drafts().get(part);
        return draft == null ? file.value(part) : Optional.of(draft.valueOrUtf8());
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Takes what Perl said of a file on one occasion, in place of what it said the last time. */
    public void replace(Occasion occasion, Path key, List<Heard> heard) {
        replace(entry -> entry.occasion() == occasion && entry.heard().key().equals(key), occasion, heard);
    }

    /** Does the same for every file. */
    public void replace(Occasion occasion, List<Heard> heard) {
        replace(entry -> entry.occasion() == occasion, occasion, heard);
    }

    /** Forgets all that was said of a file. */
    public void clear(Path key) {
        replace(entry -> entry.heard().key().equals(key), Occasion.SAVE, List.of());
    }

    public List<ListedProblem> listed() {
        return entries.stream().flatMap(entry -> listed(entry).stream()).toList();
    }

    /** Forgets those whose text has changed, or whose file has closed. */
    void dropOutdated() {
        entries.removeIf(entry -> snapshot.get()
                .file(entry.heard().key())
                .flatMap(file -> textOf(file, entry.heard().part()))
                .filter(entry.heard().text()::equals)
                .isEmpty());
    }

    private void replace(Predicate<Entry> old, Occasion occasion, List<Heard> heard) {
        entries.removeIf(old);
        heard.stream().distinct().forEach(one -> entries.add(new Entry(occasion, one)));
        dropOutdated();
        listeners.forEach(Runnable::run);
    }

    /** Where a file is edited in parts, the line is only in the destination: the problem's own would count in the file. */
    private Optional<ListedProblem> listed(Entry entry) {
        Snapshot now = snapshot.get();
        Heard heard = entry.heard();
        return now.file(heard.key()).map(file -> {
            Optional<Destination> inFile = now.kindOf(file).locate(file.path(), heard.line());
            Optional<Destination> destination = inFile.or(() -> now.definitionsIn(file).stream()
                    .findFirst()
                    .map(info -> new Destination.Location(new Address(info.id(), heard.part()), heard.line())));
            Problem problem = new Problem(
                    heard.severity(),
                    file.path(),
                    inFile.isPresent() ? heard.line() : 0,
                    Optional.of(heard.part()),
                    heard.message());
            String code = entry.occasion() == Occasion.SAVE ? "perl-refused-save" : "perl-run";
            return new ListedProblem(new Diagnostic(code, problem, 0), file.label(), destination);
        });
    }
}
