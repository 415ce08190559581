package heirloom.app.tabs;

import static heirloom.app.ui.Css.styled;

import heirloom.app.state.Address;
import heirloom.app.state.LatestTask;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.Facts;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.Summary;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** An object at a glance: who it is, where it comes from, and what it adds. */
final class OverviewPage extends Page {
    private static final int MOST_LISTED = 200;
    private static final int PREVIEW_BYTES = 200;

    private final Workbench workbench;
    private final Navigator navigator;
    private final VBox page = styled(new VBox(), Css.PAGE, "overview");
    private final ScrollPane scroll = new ScrollPane(page);
    private final LatestTask jobs = new LatestTask();
    private @Nullable PerlObject described;

    OverviewPage(Address address, Workbench workbench, Navigator navigator) {
        super(address);
        this.workbench = workbench;
        this.navigator = navigator;

        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setBody(scroll);
        setGraphic(Controls.icon(Feather.BOX));
    }

    @Override
    boolean refresh() {
        OpenObject open = address().object();
        PerlObject object = open.current();
        setTitle(object.name(), open.unsaved().get());
        if (!object.equals(described)) {
            described = object;
            jobs.run(() -> Summary.facts(object)).then(facts -> build(object, facts));
        }
        return true;
    }

    @Override
    void focus() {
        scroll.requestFocus();
    }

    private void build(PerlObject object, Map<String, String> summary) {
        page.getChildren()
                .setAll(new VBox(
                        Controls.paragraph(object.name(), Css.TITLE),
                        Controls.paragraph(object.file().toString(), Css.QUIET)));
        for (Problem problem : object.problems().stream().limit(MOST_LISTED).toList()) {
            Label line =
                    Controls.paragraph((problem.line() > 0 ? "Line " + problem.line() + ": " : "") + problem.message());
            page.getChildren().add(styled(new HBox(Controls.icon(problem.severity()), line), "row"));
        }
        Facts facts = new Facts();
        summary.forEach(facts::add);
        facts.add("Parents", parents(object));
        if (address().object().isLocked()) {
            facts.add("Locked", "The file is read-only.");
        }
        List<Member> own = Summary.notInherited(object);
        VBox rows = styled(new VBox(), "rows");
        own.stream().limit(MOST_LISTED).map(this::row).forEach(rows.getChildren()::add);
        if (own.size() > MOST_LISTED) {
            rows.getChildren().add(Controls.label("and " + (own.size() - MOST_LISTED) + " more, in the tree", Css.QUIET));
        }
        page.getChildren().addAll(facts, Controls.label("Own attributes", Css.HEADING), rows);
    }

    private Node parents(PerlObject object) {
        if (object.parents().isEmpty()) {
            return Controls.label("none");
        }
        FlowPane links = styled(new FlowPane(), "links");
        for (String parent : object.parents()) {
            Hyperlink link = Controls.link(parent, () -> navigator.showInParent(address(), parent));
            links.getChildren().add(link);
            workbench.parentFile(address().object(), parent).then(file -> {
                if (file.isEmpty()) {
                    links.getChildren()
                            .set(links.getChildren().indexOf(link), Controls.label(parent + " (not found)", Css.QUIET));
                }
            });
        }
        return links;
    }

    private Node row(Member member) {
        Hyperlink link = Controls.link(
                member.name(), () -> navigator.show(new Address(address().object(), member.name())));
        link.getStyleClass().add("name-column");
        String start = member.value()
                .slice(0, Math.min(PREVIEW_BYTES, member.value().length()))
                .toString();
        String first = start.strip().lines().findFirst().orElse("").replaceAll("\\p{Cntrl}", " ");
        Label preview = Controls.label(
                member.status() == Member.Status.DIVERGENT ? "(divergent) " + first : first, Css.QUIET, Css.CODE);

        Label size = Controls.rigid(Controls.label(Summary.size(member.value().length()), Css.QUIET));
        return styled(new HBox(Controls.icon(member.status()), link, Controls.yielding(preview), size), "row");
    }
}
