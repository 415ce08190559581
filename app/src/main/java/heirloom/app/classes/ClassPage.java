package heirloom.app.classes;

import static heirloom.app.ui.Css.styled;

import heirloom.app.review.Reviewer;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.tabs.Page;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.Facts;
import heirloom.app.ui.PathLabels;
import heirloom.model.classes.ParentDoubt;
import heirloom.model.classes.PerlClass;
import heirloom.model.kind.classes.ClassInfo;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.kind.classes.ClassSummary;
import heirloom.model.kind.classes.PromoteParent;
import heirloom.model.kind.classes.UnlinkClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** A class at a glance: its parents and lookup order, every method that it answers to, and its documentation. */
final class ClassPage extends Page {

    private final Navigator navigator;
    private final Reviewer reviewer;
    private final BorderPane frame = new BorderPane();
    private final Map<ToggleButton, Function<PerlClass, Node>> views = new LinkedHashMap<>();
    private final PodLinkActions links;
    private final ToggleButton documentation = new ToggleButton("Documentation");
    private ClassInfo info;

    ClassPage(SessionModel session, ClassInfo first, Navigator navigator, Reviewer reviewer, PodLinkActions links) {
        super(session, Address.of(first.id()));
        info = first;
        this.navigator = navigator;
        this.reviewer = reviewer;
        this.links = links;
        views.put(new ToggleButton("Overview"), this::overview);
        views.put(new ToggleButton("Methods"), one -> new MethodList(info, navigator));
        views.put(
                documentation,
                one -> new PodView(
                        one.module(),
                        link -> {
                            moved();
                            links.follow(info, link);
                        },
                        section -> navigator.go(
                                new Destination.Nowhere(one.name() + " has no section called " + section))));
        SegmentedButton choice =
                Controls.rigid(new SegmentedButton(views.keySet().toArray(ToggleButton[]::new)));
        choice.getButtons().get(0).setSelected(true);
        views.keySet()
                .forEach(button -> button.setOnAction(event -> {
                    button.setSelected(true);
                    build();
                    moved();
                }));
        Label title = Controls.label(info.definition().name(), Css.HEADING);
        title.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        frame.setTop(styled(new HBox(title, Controls.spacer(), choice), Css.BAR, "class-bar"));
        setBody(frame);
        setGraphic(Controls.icon(info.symbolOf("")));
        build();
    }

    @Override
    protected boolean refresh() {
        Optional<ClassInfo> open = session.snapshot()
                .fileOf(info.id())
                .flatMap(file -> session.snapshot().kind(ClassKind.class).perlClass(info.id()));
        setTitle(info.definition().name(), session.isUnsaved(address()));
        if (open.isPresent() && !open.get().equals(info)) {
            boolean sameText = showsDocumentation()
                    && open.get().definition().module().equals(info.definition().module());
            info = open.get();
            if (!sameText) {
                build();
            }
        }
        return open.isPresent();
    }

    @Override
    protected void focus() {
        frame.getCenter().requestFocus();
    }

    @Override
    protected Destination.Location location() {
        return frame.getCenter() instanceof PodView pod
                ? new Destination.Location(address(), pod.section())
                : super.location();
    }

    @Override
    protected void arriveAt(Destination.Location location) {
        location.section().ifPresent(section -> {
            if (!showsDocumentation()) {
                documentation.setSelected(true);
                build();
            }
            ((PodView) frame.getCenter()).show(section);
        });
    }

    boolean showsDocumentation() {
        return frame.getCenter() instanceof PodView;
    }

    void chooseLink() {
        moved();
        links.choose(info, ((PodView) frame.getCenter()).links());
    }

    private void build() {

        views.forEach((button, view) -> {
            if (button.isSelected()) {
                frame.setCenter(view.apply(info.definition()));
            }
        });
    }

    private Node overview(PerlClass one) {
        VBox page = styled(new VBox(), Css.PAGE, "overview");
        for (ParentDoubt doubt :
                one.isUncertain() ? one.doubts().stream().limit(3).toList() : List.<ParentDoubt>of()) {
            page.getChildren()
                    .add(remark(
                            Controls.icon(Feather.HELP_CIRCLE, Css.WARNING),
                            "Its parents are uncertain: " + doubt.reason() + ".",
                            doubt.file(),
                            doubt.line()));
        }
        one.gaps().stream()
                .filter(gap -> !gap.reason().startsWith("the parents of " + one.name() + " "))
                .limit(3)
                .forEach(gap -> page.getChildren()
                        .add(remark(
                                Controls.icon(Feather.HELP_CIRCLE, Css.WARNING),
                                "It may have more methods: " + gap.reason() + ".",
                                gap.file(),
                                gap.line())));
        one.problems().stream()
                .limit(10)
                .forEach(problem -> page.getChildren()
                        .add(remark(
                                Controls.icon(problem.severity()), problem.message(), problem.file(), problem.line())));
        Facts facts = new Facts();
        ClassSummary.facts(one)
                .forEach((label, value) -> facts.add(
                        label,
                        label.equals("File") ? PathLabels.fitted(Controls.label(value)) : Controls.paragraph(value)));
        facts.add(
                "Source",
                Controls.link(
                        String.valueOf(one.file().getFileName()),
                        () -> navigator.show(address().withName(ModuleFile.SOURCE))));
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
        return scrolling(page);
    }

    private Node remark(Node icon, String message, Path file, int line) {
        return styled(
                new HBox(
                        icon,
                        Controls.rigid(Controls.link(
                                (file.equals(info.definition().file()) ? "Line " : file.getFileName() + ":") + line,
                                () -> navigator.showLine(file, line))),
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
            if (!session.snapshot().isLocked(info.id())) {
                if (!rows.getChildren().isEmpty()) {
                    row.getChildren()
                            .add(Controls.iconButton(
                                    Feather.ARROW_UP,
                                    "Search " + parent + " earlier",
                                    () -> reviewer.review(new PromoteParent(info.id(), parent))));
                }
                row.getChildren()
                        .add(Controls.iconButton(
                                Feather.X,
                                "Unlink " + parent,
                                () -> reviewer.review(new UnlinkClass(info.id(), parent))));
            }
            rows.getChildren().add(row);
        }
        return rows;
    }

    private Node name(PerlClass one, String name) {
        return one.hierarchy()
                .find(name)
                .<Node>map(found -> Controls.link(name, () -> navigator.go(info.locateClass(name))))
                .orElseGet(() -> Controls.label(
                        name + (one.hierarchy().unreadable(name).isPresent() ? " (unreadable)" : " (not found)"),
                        Css.QUIET));
    }
}
