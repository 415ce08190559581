package heirloom.app.review;

import static heirloom.app.ui.Css.styled;

import heirloom.app.editor.CodeEditor;
import heirloom.app.highlight.Language;
import heirloom.app.state.LatestTask;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Bytes;
import heirloom.model.document.Difference;
import heirloom.model.text.Merge;
import heirloom.model.text.TextForm;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** A list of attributes beside the differences in each. For conflicts and overrides, the user picks what to keep. */
public final class ReviewPane extends SplitPane {
    private final Review review;
    private final Function<String, Language> languages;
    private final ListView<Difference> list = Controls.list(this::row, entry -> {});
    private final BorderPane detail = new BorderPane();
    private final ObservableMap<String, Choice> choices = FXCollections.observableHashMap();
    private final LatestTask jobs = new LatestTask();

    private enum Way {
        MINE,
        THEIRS,
        MERGED
    }

    private record Choice(Way way, Optional<Bytes> value) {}

    /** The form is that of the text to edit; there is no merge if either side is binary. */
    private record Compared(Optional<Merge> merge, Optional<TextForm> form) {}

    public ReviewPane(Review review, Function<String, Language> languages) {
        this.review = review;
        this.languages = languages;
        getStyleClass().add("review");
        list.setId("plan");
        list.setAccessibleText("What is concerned");
        list.getItems().setAll(review.entries());
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener(
                        (observable, old, entry) -> Optional.ofNullable(entry).ifPresent(this::show));
        list.getSelectionModel().selectFirst();
        getItems().addAll(list, detail);
        setDividerPositions(0.27);
        SplitPane.setResizableWithParent(list, false);
    }

    /** Is true while a conflict has no choice. */
    public BooleanBinding undecided() {
        return Bindings.createBooleanBinding(
                () -> review.entries().stream()
                        .anyMatch(entry -> entry.type() == Difference.Type.CONFLICT && !choices.containsKey(entry.name())),
                choices);
    }

    /** Returns the value, or none, for each attribute that the user has decided on. */
    public Map<String, Optional<Bytes>> choices() {
        Map<String, Optional<Bytes>> values = new HashMap<>();
        choices.forEach((name, choice) -> values.put(name, choice.value()));
        return values;
    }

    private Node row(Difference entry) {
        Optional<Choice> choice = Optional.ofNullable(choices.get(entry.name()));
        Node icon = switch (entry.type()) {
            case CONFLICT ->
                choice.isPresent()
                        ? Controls.icon(Feather.CHECK, Css.ACCENT)
                        : Controls.icon(Feather.ALERT_TRIANGLE, Css.ERROR);
            case ADDED -> Controls.icon(Feather.PLUS, Css.ACCENT);
            case CHANGED -> Controls.icon(Feather.EDIT_2, Css.ACCENT);
            case REMOVED -> Controls.icon(Feather.MINUS, Css.ERROR);
            case KEPT -> Controls.icon(Feather.GIT_BRANCH, Css.WARNING);
        };
        String word = choice.map(made -> made.way().name())
                .orElse(entry.type().name())
                .toLowerCase(Locale.ROOT);
        return styled(
                new HBox(icon, Controls.label(entry.name()), Controls.rigid(Controls.label(word, Css.QUIET, "row-mark"))),
                "row");
    }

    private void show(Difference entry) {
        detail.setTop(null);
        detail.setCenter(null);
        jobs.run(() -> compare(entry)).then(compared -> {
            HBox bar = styled(
                    new HBox(
                            Controls.growing(Controls.paragraph(
                                    entry.remark().isEmpty() ? entry.name() : entry.name() + ": " + entry.remark())),
                            Controls.spacer()),
                    Css.BAR);
            if (entry.type() == Difference.Type.CONFLICT || entry.type() == Difference.Type.KEPT) {
                bar.getChildren().add(ways(entry, compared));
            }
            detail.setTop(bar);
            display(entry, compared);
        });
    }

    private Compared compare(Difference entry) {
        Optional<TextForm> mine = TextForm.of(entry.mine().orElse(Bytes.EMPTY));
        Optional<TextForm> theirs = TextForm.of(entry.theirs().orElse(Bytes.EMPTY));
        if (mine.isEmpty() || theirs.isEmpty()) {
            return new Compared(Optional.empty(), Optional.empty());
        }
        Optional<String> original = entry.type() == Difference.Type.CONFLICT
                ? review.originals().apply(entry).flatMap(TextForm::of).map(TextForm::text)
                : Optional.empty();
        return new Compared(
                Optional.of(Merge.of(original, mine.get().text(), theirs.get().text())), mine);
    }

    private Node ways(Difference entry, Compared compared) {
        Map<Way, ToggleButton> buttons = Map.of(
                Way.MINE,
                new ToggleButton("Keep Mine"),
                Way.THEIRS,
                new ToggleButton("Take Theirs"),
                Way.MERGED,
                new ToggleButton("Merge"));
        Optional<Way> current = Optional.ofNullable(choices.get(entry.name()))
                .map(Choice::way)
                .or(() -> Optional.of(Way.MINE).filter(way -> entry.type() == Difference.Type.KEPT));
        SegmentedButton ways = Controls.rigid(new SegmentedButton());
        for (Way way : Way.values()) {
            ToggleButton button = Objects.requireNonNull(buttons.get(way));
            button.setSelected(current.equals(Optional.of(way)));
            button.setDisable(way == Way.MERGED && compared.merge().isEmpty());
            button.setOnAction(event -> {
                button.setSelected(true);
                choose(
                        entry,
                        way,
                        way == Way.MINE ? entry.mine() : way == Way.THEIRS ? entry.theirs() : Optional.empty());
                display(entry, compared);
            });
            ways.getButtons().add(button);
        }
        return ways;
    }

    private void display(Difference entry, Compared compared) {
        if (compared.merge().isEmpty() || compared.form().isEmpty()) {
            detail.setCenter(Controls.label("A binary value, which cannot be compared by line.", Css.QUIET));
            return;
        }
        String left = review.mine() + (entry.mine().isEmpty() ? " (has none)" : "");
        String right = entry.source() + (entry.theirs().isEmpty() ? " (has none)" : "");
        Optional<Choice> merged =
                Optional.ofNullable(choices.get(entry.name())).filter(choice -> choice.way() == Way.MERGED);
        if (merged.isEmpty()) {
            detail.setCenter(new DiffView(compared.merge().get(), left, right, Optional.empty()));
            return;
        }
        TextForm form = compared.form().get();
        CodeEditor result = new CodeEditor("Merged text", new SimpleBooleanProperty(false));
        result.setId("merged");
        DiffView diff = new DiffView(
                compared.merge().get(),
                left,
                right,
                Optional.of(text -> result.area().replaceText(text)));
        Runnable keep = () -> {
            String text = result.area().getText();
            choose(entry, Way.MERGED, form.encode(text).or(() -> Optional.of(Bytes.ofUtf8(text))));
        };
        result.load(
                merged.get().value().flatMap(TextForm::of).map(TextForm::text).orElseGet(diff::text),
                languages.apply(entry.name()));
        result.area().plainTextChanges().subscribe(change -> keep.run());
        keep.run();
        BorderPane below = new BorderPane(result);
        below.setTop(styled(
                new HBox(Controls.label("Result. Pick hunks first: each pick writes it afresh.", Css.QUIET)), Css.BAR));
        SplitPane both = new SplitPane(diff, below);
        both.setOrientation(Orientation.VERTICAL);
        both.setDividerPositions(0.58);
        detail.setCenter(both);
    }

    private void choose(Difference entry, Way way, Optional<Bytes> value) {
        choices.put(entry.name(), new Choice(way, value));
        list.refresh();
    }
}
