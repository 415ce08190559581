package heirloom.app.tabs;

import static heirloom.app.ui.Css.styled;

import heirloom.app.state.Address;
import heirloom.app.state.Gestures;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.Facts;
import heirloom.model.classes.ClassGraph;
import heirloom.model.classes.ParentDoubt;
import heirloom.model.classes.PerlClass;
import heirloom.model.graph.Graph;
import heirloom.model.modules.ModuleFile;
import heirloom.model.workspace.Summary;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A class at a glance: its parents and lookup order, every method that it answers to, and its documentation. */
public final class ClassPage extends Page {
    private final OpenClass subject;
    private final Navigator navigator;
    private final Gestures gestures;
    private final BorderPane frame = new BorderPane();
    private final Map<ToggleButton, Function<PerlClass, Node>> views = new LinkedHashMap<>();
    private @Nullable PerlClass described;

    ClassPage(OpenClass subject, Navigator navigator, Gestures gestures) {
        super(Address.of(subject));
        this.subject = subject;
        this.navigator = navigator;
        this.gestures = gestures;
        views.put(new ToggleButton("Overview"), this::overview);
        views.put(new ToggleButton("Methods"), one -> new MethodList(subject, navigator));
        views.put(new ToggleButton("Documentation"), one -> new PodView(one.module()));
        SegmentedButton choice = Controls.rigid(new SegmentedButton(views.keySet().toArray(ToggleButton[]::new)));
        choice.getButtons().get(0).setSelected(true);
        views.keySet()
                .forEach(button -> button.setOnAction(event -> {
                    button.setSelected(true);
                    build();
                }));
        Label title = Controls.label(subject.current().name(), Css.HEADING);
        title.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        frame.setTop(styled(new HBox(title, Controls.spacer(), choice), Css.BAR, "class-bar"));
        setBody(frame);
        setGraphic(Controls.icon(subject));
    }

    @Override
    boolean refresh() {
        setTitle(subject.current().name(), subject.file().unsaved().get());
        if (!subject.current().equals(described)) {
            build();
        }
        return subject.file().subjects().contains(subject);
    }

    @Override
    void focus() {
        frame.getCenter().requestFocus();
    }

    private void build() {
        PerlClass one = subject.current();
        described = one;
        views.forEach((button, view) -> {
            if (button.isSelected()) {
                frame.setCenter(view.apply(one));
            }
        });
    }

    private Node overview(PerlClass one) {
        VBox page = styled(new VBox(), Css.PAGE, "overview");
        for (ParentDoubt doubt : one.isUncertain() ? one.doubts().stream().limit(3).toList() : List.<ParentDoubt>of()) {
            page.getChildren()
                    .add(remark(
                            Controls.icon(Feather.HELP_CIRCLE, Css.WARNING),
                            "Its parents are uncertain: " + doubt.reason() + ".",
                            doubt.file(),
                            doubt.line()));
        }
        one.problems().stream()
                .limit(10)
                .forEach(problem -> page.getChildren()
                        .add(remark(
                                Controls.icon(problem.severity()), problem.message(), problem.file(), problem.line())));
        Facts facts = new Facts();
        Summary.facts(one).forEach(facts::add);
        facts.add(
                "Source",
                Controls.link(
                        String.valueOf(one.file().getFileName()),
                        () -> navigator.show(new Address(subject, ModuleFile.SOURCE))));
        facts.add(one.isObserved() ? "Parents, observed" : "Parents", parents(one));
        if (!one.roles().isEmpty()) {
            facts.add(
                    "Roles",
                    styled(
                            new VBox(one.roles().stream()
                                    .map(role -> name(one, role))
                                    .toArray(Node[]::new)),
                            "rows"));
        }
        VBox order = styled(new VBox(), "rows");
        for (String name : one.linear()) {
            order.getChildren()
                    .add(styled(
                            new HBox(
                                    Controls.rigid(Controls.label(
                                            Integer.toString(order.getChildren().size() + 1), Css.QUIET, "rank")),
                                    name(one, name)),
                            "row"));
        }
        order.getChildren().add(Controls.paragraph("Then UNIVERSAL, and then the same again for AUTOLOAD.", Css.QUIET));
        facts.add("Lookup order", order);
        page.getChildren().add(facts);
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }

    private Node remark(Node icon, String message, Path file, int line) {
        return styled(
                new HBox(
                        icon,
                        Controls.rigid(Controls.link("Line " + line, () -> navigator.showLine(file, line))),
                        Controls.paragraph(message)),
                "row");
    }

    private Node parents(PerlClass one) {
        List<String> parents = one.parents();
        if (parents.isEmpty()) {
            return Controls.paragraph(
                    "None. Drag the class onto another, in the tree or the graph, to give it one.", Css.QUIET);
        }
        VBox rows = styled(new VBox(), "rows");
        for (String parent : parents) {
            HBox row = styled(new HBox(name(one, parent)), "row", "parent-row");
            if (!subject.file().isLocked()) {
                if (!rows.getChildren().isEmpty()) {
                    row.getChildren()
                            .add(Controls.iconButton(
                                    Feather.ARROW_UP,
                                    "Search " + parent + " earlier",
                                    () -> gestures.promote(subject, parent)));
                }
                row.getChildren()
                        .add(Controls.iconButton(
                                Feather.X,
                                "Unlink " + parent,
                                () -> gestures.unlink(
                                        new Graph.Edge(subject.id(), ClassGraph.idOf(parent), parent, false))));
            }
            rows.getChildren().add(row);
        }
        return rows;
    }

    private Node name(PerlClass one, String name) {
        return one.hierarchy()
                .find(name)
                .<Node>map(found -> Controls.link(name, () -> navigator.showClass(found)))
                .orElseGet(() -> Controls.label(name + " (not found)", Css.QUIET));
    }
}
