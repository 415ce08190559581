package heirloom.app.review;

import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.Bytes;
import heirloom.model.document.Difference;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.text.Merge;
import heirloom.model.text.TextForm;
import heirloom.model.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** A proposal under review: its differences, the user's choices, and the reason if carrying it out was refused. */
public final class ReviewViewModel {
    /** Is true while the proposal is being carried out, or a conflict has no choice. */
    public final BooleanBinding blocked;

    public final StringProperty refusal = new SimpleStringProperty("");
    public final BooleanProperty finished = new SimpleBooleanProperty();

    private final Proposal proposal;
    private final BiFunction<Proposal, Proposal.Offer, CompletableFuture<?>> apply;
    private final Runnable then;
    private final List<Row> rows;
    private final ObservableMap<Row, Decision> decisions = FXCollections.observableMap(new IdentityHashMap<>());
    private final BooleanProperty working = new SimpleBooleanProperty();

    /** One difference in one file. */
    public record Row(String label, FileChange change, Difference difference) {
        public boolean needsChoice() {
            return difference.type() == Difference.Type.CONFLICT;
        }

        public boolean allowsChoice() {
            return needsChoice() || difference.type() == Difference.Type.KEPT;
        }

        /** Returns the file extension that suits its value. */
        public String extension() {
            return change instanceof Rewrite<?> rewrite ? rewrite.file().extensionOf(difference.name()) : "";
        }

        /** Compares the two sides by line, unless either is binary. It may be slow. */
        public Optional<Comparison> compare() {
            Optional<String> original = needsChoice()
                    ? change.preview()
                            .originals()
                            .apply(difference)
                            .flatMap(TextForm::of)
                            .map(TextForm::text)
                    : Optional.empty();
            return TextForm.of(difference.mine().orElse(Bytes.EMPTY))
                    .flatMap(mine -> TextForm.of(difference.theirs().orElse(Bytes.EMPTY))
                            .map(theirs -> new Comparison(Merge.of(original, mine.text(), theirs.text()), mine)));
        }
    }

    /** Two texts side by side, and the form that a merge of them is written in. */
    public record Comparison(Merge merge, TextForm form) {}

    /** How a conflict is settled. */
    public enum Way {
        MINE,
        THEIRS,
        MERGED
    }

    /** What the user chose, and the value that this gives. */
    public record Decision(Way way, Optional<Bytes> value) {}

    ReviewViewModel(
            Proposal proposal, BiFunction<Proposal, Proposal.Offer, CompletableFuture<?>> apply, Runnable then) {
        this.proposal = proposal;
        this.apply = apply;
        this.then = then;
        List<Row> all = proposal.changes().stream()
                .flatMap(change -> rowsOf(change, proposal.changes().size() > 1))
                .toList();
        rows = all;
        blocked = Bindings.createBooleanBinding(
                () -> working.get() || all.stream().anyMatch(row -> row.needsChoice() && !decisions.containsKey(row)),
                working,
                decisions);
    }

    public String title() {
        boolean counted = !rows.isEmpty() && rows.get(0).change().preview().counted();
        return proposal.description()
                + (counted
                        ? ": "
                                + Difference.summarise(
                                        rows.stream().map(Row::difference).toList())
                        : "");
    }

    public List<String> notes() {
        return proposal.notes().stream().distinct().toList();
    }

    /** Returns how many files it changes. */
    public long files() {
        return proposal.changes().stream()
                .filter(change -> !(change instanceof FileChange.LeftOut))
                .count();
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Proposal.Offer> offers() {
        return proposal.offers();
    }

    public Optional<Decision> decision(Row row) {
        return Optional.ofNullable(decisions.get(row));
    }

    /** A merge has no value until {@link #merge} gives it one. */
    public void choose(Row row, Way way) {
        Optional<Bytes> value = switch (way) {
            case MINE -> row.difference().mine();
            case THEIRS -> row.difference().theirs();
            case MERGED -> Optional.empty();
        };
        decisions.put(row, new Decision(way, value));
    }

    public void merge(Row row, TextForm form, String text) {
        decisions.put(row, new Decision(Way.MERGED, form.encode(text).or(() -> Optional.of(Bytes.ofUtf8(text)))));
    }

    /** Carries the proposal out with the choices made. If that is refused, the review goes on. */
    public void accept(Proposal.Offer offer) {
        working.set(true);
        Tasks.then(
                apply.apply(proposal.choosing(this::choicesFor), offer),
                applied -> {
                    finished.set(true);
                    then.run();
                },
                failure -> {
                    working.set(false);
                    refusal.set(Words.sentence(Failures.explain(failure)));
                });
    }

    private Map<String, Optional<Bytes>> choicesFor(FileChange change) {
        Map<String, Optional<Bytes>> values = new HashMap<>();
        decisions.forEach((row, decision) -> {
            if (row.change().equals(change)) {
                values.put(row.difference().name(), decision.value());
            }
        });
        return values;
    }

    private static Stream<Row> rowsOf(FileChange change, boolean withFile) {
        // Two files of one proposal can have the same name, in different folders.
        String file = change instanceof Rewrite<?> rewrite
                ? rewrite.file().label()
                : String.valueOf(change.path().getFileName());
        Stream<Difference> differences = change.preview().differences().stream();
        return (change.preview().counted() ? differences.sorted(Comparator.comparing(Difference::type)) : differences)
                .map(difference ->
                        new Row(withFile ? labelIn(file, difference.name()) : difference.name(), change, difference));
    }

    /** A module is one part, which has the file's name. */
    private static String labelIn(String file, String part) {
        return file.equals(part) || file.replace('\\', '/').endsWith("/" + part) ? file : file + ": " + part;
    }
}
