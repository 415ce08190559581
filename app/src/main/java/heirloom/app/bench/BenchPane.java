package heirloom.app.bench;

import static heirloom.app.ui.Css.styled;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.runtime.BenchReply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.ListChangeListener;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The bench: its instances, the transcript with a line for Perl, and what is inside the selected instance. */
public final class BenchPane extends SplitPane {
    private final BenchViewModel bench;
    private final BenchActions actions;
    private final ListView<BenchReply.Instance> instances = Controls.list(BenchPane::row, instance -> openMenu());
    private final ContextMenu menu = new ContextMenu();
    private final TextField line = Controls.growing(styled(new TextField(), Css.CODE));
    private final List<String> entered = new ArrayList<>();
    private final DoubleProperty rowWidth = new SimpleDoubleProperty();
    private int recalled;

    public BenchPane(BenchActions actions) {
        this.bench = actions.bench();
        this.actions = actions;
        setId("bench");
        InstanceTree inside = new InstanceTree(bench);
        getItems().addAll(shelf(), conversation(), inside);
        setDividerPositions(0.22, 0.68);
        Runnable follow = () -> inside.show(selected());
        instances.getSelectionModel().selectedItemProperty().addListener((observable, old, instance) -> follow.run());
        bench.turn.addListener((observable, old, turn) -> {
            refill();
            follow.run();
        });
        refill();
    }

    public void focus() {
        line.requestFocus();
    }

    private Optional<String> selected() {
        return Optional.ofNullable(instances.getSelectionModel().getSelectedItem())
                .map(BenchReply.Instance::name);
    }

    /** A new instance is selected; otherwise the selection stays. */
    private void refill() {
        if (!instances.getItems().equals(bench.instances)) {
            Optional<String> before = selected()
                    .filter(name ->
                            bench.instances.size() <= instances.getItems().size());
            instances.getItems().setAll(bench.instances);
            bench.instances.stream()
                    .filter(instance -> before.equals(Optional.of(instance.name())))
                    .findFirst()
                    .ifPresentOrElse(instances.getSelectionModel()::select, instances.getSelectionModel()::selectLast);
        }
    }

    private Node shelf() {
        instances.setId("instances");
        instances.setAccessibleText("Instances");
        instances.setPlaceholder(Controls.paragraph(
                "Select a class, and choose New Instance in the Run menu.", Css.QUIET, "placeholder-text"));
        instances.setOnContextMenuRequested(event -> openMenu());
        instances.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE) {
                selected().ifPresent(bench::release);
            }
        });
        HBox buttons = styled(
                new HBox(
                        Controls.button("Call\u2026", this::openMenu),
                        Controls.button("Release", () -> selected().ifPresent(bench::release))),
                Css.BAR);
        buttons.disableProperty()
                .bind(instances
                        .getSelectionModel()
                        .selectedItemProperty()
                        .isNull()
                        .or(bench.busy));
        return new BorderPane(instances, null, null, buttons, null);
    }

    private Node conversation() {
        ListView<BenchViewModel.Line> transcript = styled(Controls.list(this::row, this::follow), "transcript");
        transcript.setItems(bench.transcript);
        rowWidth.bind(transcript.widthProperty().subtract(30));
        transcript.setAccessibleText("Transcript");
        transcript.setPlaceholder(Controls.paragraph(
                "Calls, their results and what they print appear here.", Css.QUIET, "placeholder-text"));
        Runnable toEnd = Controls.debounced(20, () -> scrollToEnd(transcript));
        bench.transcript.addListener((ListChangeListener<BenchViewModel.Line>) change -> toEnd.run());
        line.setId("expression");
        line.setPromptText("A Perl expression");
        line.setAccessibleText("A Perl expression");
        line.setOnAction(event -> {
            if (!line.getText().isBlank()) {
                entered.add(line.getText());
                recalled = entered.size();
                actions.evaluate(line.getText());
                line.clear();
            }
        });
        line.addEventFilter(KeyEvent.KEY_PRESSED, this::recall);
        Button stop = Controls.button("Stop", bench::stop);
        stop.disableProperty().bind(bench.busy.not());
        return new BorderPane(
                transcript,
                progress(),
                null,
                styled(new HBox(line, stop, Controls.button("Reset", bench::reset)), Css.BAR),
                null);
    }

    private Node progress() {
        ProgressBar bar = Controls.growing(new ProgressBar());
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText("Classes confirmed");
        bar.progressProperty()
                .bind(bench.confirming.map(now -> now.filter(count -> count.done() > 0)
                        .map(count -> (double) count.done() / count.total())
                        .orElse(0.0)));
        Label words = Controls.rigid(Controls.label("", Css.QUIET));
        words.textProperty()
                .bind(bench.confirming.map(
                        now -> now.map(count -> "Asking Perl: " + count.done() + " of " + count.total())
                                .orElse("")));
        HBox row = styled(new HBox(words, bar, Controls.button("Cancel", bench::cancelConfirming)), Css.BAR);
        row.setId("confirming");
        row.visibleProperty().bind(bench.confirming.map(Optional::isPresent));
        row.managedProperty().bind(row.visibleProperty());
        return row;
    }

    private void recall(KeyEvent event) {
        if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            recalled = Math.max(0, Math.min(entered.size(), recalled + (event.getCode() == KeyCode.UP ? -1 : 1)));
            line.setText(recalled < entered.size() ? entered.get(recalled) : "");
            line.end();
            event.consume();
        }
    }

    /** A list only estimates the height of rows that it has not shown, and so stops short of a new one. */
    private static void scrollToEnd(ListView<?> list) {
        list.layout();
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(list.getItems().size() - 1);
            flow.layout();
            flow.setPosition(1);
        }
    }

    private void openMenu() {
        selected()
                .ifPresent(name -> bench.methods(name, reply -> {
                    menu.getItems().clear();
                    reply.methods().forEach((className, methods) -> {
                        Menu from = new Menu(className);
                        from.setMnemonicParsing(false);
                        methods.stream()
                                .sorted(Comparator.comparing(method -> method.startsWith("_")))
                                .forEach(method -> from.getItems()
                                        .add(Controls.item(method, () -> actions.call(name, className, method))));
                        menu.getItems().add(from);
                    });
                    menu.getItems()
                            .addAll(
                                    new SeparatorMenuItem(),
                                    Controls.item("Release $" + name, () -> bench.release(name)));
                    menu.show(instances, Side.RIGHT, -instances.getWidth() / 2, 0);
                }));
    }

    private void follow(BenchViewModel.Line entry) {
        entry.offer().ifPresent(offer -> offer.action().run());
        entry.place().ifPresent(actions::show);
    }

    private Node row(BenchViewModel.Line entry) {
        Label text = Controls.label(
                switch (entry.kind()) {
                    case ASKED -> "\u203a " + entry.text();
                    case RESULT -> "= " + entry.text();
                    default -> entry.text();
                },
                "line-" + entry.kind().name().toLowerCase(Locale.ROOT));
        text.setWrapText(true);
        HBox row = styled(new HBox(text), "row");
        row.prefWidthProperty().bind(rowWidth);
        entry.place()
                .ifPresent(place -> row.getChildren()
                        .add(Controls.rigid(Controls.link(
                                place.file().getFileName() + ":" + place.line(), () -> actions.show(place)))));
        entry.offer()
                .ifPresent(offer -> row.getChildren().add(Controls.rigid(Controls.link(offer.text(), offer.action()))));
        return row;
    }

    private static Node row(BenchReply.Instance instance) {
        return styled(
                new HBox(
                        Controls.icon(Feather.DISC, Css.ACCENT),
                        Controls.rigid(Controls.label("$" + instance.name(), "object-name")),
                        Controls.label(instance.text(), Css.QUIET)),
                "row");
    }
}
