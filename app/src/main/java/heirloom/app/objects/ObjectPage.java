package heirloom.app.objects;

import static heirloom.app.ui.Css.styled;

import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.tabs.Page;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.Facts;
import heirloom.app.ui.PathLabels;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.kind.objects.ObjectSummary;
import heirloom.model.kind.objects.ParentInfo;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** An object at a glance: who it is, where it comes from, and what it adds. */
final class ObjectPage extends Page {
    private static final int MOST_LISTED = 200;
    private static final int PREVIEW_BYTES = 200;

    private final Navigator navigator;
    private final VBox page = styled(new VBox(), Css.PAGE, "overview");
    private final ScrollPane scroll = scrolling(page);
    private final LatestTask summarising = new LatestTask(Tasks.JAVAFX);
    private List<Object> described = List.of();

    ObjectPage(SessionModel session, Address address, Navigator navigator) {
        super(session, address);
        this.navigator = navigator;

        setBody(scroll);
        setGraphic(Controls.icon(Feather.BOX));
    }

    @Override
    protected boolean refresh() {
        Snapshot snapshot = session.snapshot();
        DefinitionId id = address().definition();
        Optional<ObjectInfo> open = snapshot.fileOf(id)
                .flatMap(file -> snapshot.kind(ObjectKind.class).object(id));
        open.ifPresent(info -> {
            setTitle(info.definition().name(), session.isUnsaved(address()));
            List<Object> basis = List.of(info, snapshot.graph().parentsOf(id), accounts(id), snapshot.isLocked(id));
            if (!basis.equals(described)) {
                described = basis;
                summarising.run(() -> ObjectSummary.facts(info.definition()), facts -> build(info, facts));
            }
        });
        return open.isPresent();
    }

    @Override
    protected void focus() {
        scroll.requestFocus();
    }

    private void build(ObjectInfo info, Map<String, String> summary) {
        PerlObject object = info.definition();
        page.getChildren()
                .setAll(new VBox(
                        Controls.paragraph(object.name(), Css.TITLE),
                        PathLabels.fitted(Controls.label(object.file().toString(), Css.QUIET))));
        for (Problem problem : object.problems().stream().limit(MOST_LISTED).toList()) {
            Label line =
                    Controls.paragraph((problem.line() > 0 ? "Line " + problem.line() + ": " : "") + problem.message());
            page.getChildren().add(styled(new HBox(Controls.icon(problem.severity()), line), "row"));
        }
        Facts facts = new Facts();
        summary.forEach(facts::add);
        facts.add("Parents", parents(info));
        if (session.snapshot().isLocked(info.id())) {
            facts.add("Locked", "The file is read-only.");
        }
        List<Member> own = ObjectSummary.notInherited(object).stream()
                .filter(member -> !ObjectSummary.isBookkeeping(member.name()))
                .toList();
        VBox rows = styled(new VBox(), "rows");
        own.stream().limit(MOST_LISTED).map(this::row).forEach(rows.getChildren()::add);
        if (own.size() > MOST_LISTED) {
            rows.getChildren()
                    .add(Controls.label("and " + (own.size() - MOST_LISTED) + " more, in the tree", Css.QUIET));
        }
        page.getChildren().addAll(facts, Controls.label("Own attributes", Css.HEADING), rows);
    }

    private List<ParentInfo> parentsOf(DefinitionId id) {
        return session.snapshot().kind(ObjectKind.class).parentsOf(id);
    }

    private List<String> accounts(DefinitionId id) {
        return parentsOf(id).stream().map(ParentInfo::account).toList();
    }

    private Node parents(ObjectInfo info) {
        VBox rows = styled(new VBox(), "parents");
        for (ParentInfo parent : parentsOf(info.id())) {
            Destination way = info.locateInParent(session.snapshot(), parent.name(), "");
            FlowPane names = styled(new FlowPane(), "links");
            if (parent.isMissing()) {
                Label name = Controls.label(parent.name());
                name.setGraphic(Controls.icon(Problem.Severity.WARNING));
                names.getChildren().addAll(name, Controls.link("Locate\u2026", () -> navigator.go(way)));
            } else {
                names.getChildren().add(Controls.link(parent.name(), () -> navigator.go(way)));
            }
            String others =
                    parent.otherNames().isEmpty() ? "" : "\nAlso called " + String.join(" and ", parent.otherNames());
            String account = parent.isMissing() ? Words.capitalised(parent.account()) : parent.account();
            rows.getChildren().add(new VBox(names, Controls.paragraph(account + others, Css.QUIET)));
        }
        return rows.getChildren().isEmpty() ? Controls.label("none") : rows;
    }

    private Node row(Member member) {
        Hyperlink link =
                Controls.link(member.name(), () -> navigator.show(address().withName(member.name())));
        link.getStyleClass().add("name-column");
        String start = member.value()
                .slice(0, Math.min(PREVIEW_BYTES, member.value().length()))
                .toString();
        String first = start.strip().lines().findFirst().orElse("").replaceAll("\\p{Cntrl}", " ");
        Label preview = Controls.label(
                ObjectSummary.statusOf(member) == Member.Status.DIVERGENT ? "(divergent) " + first : first,
                Css.QUIET,
                Css.CODE);

        Label size = Controls.rigid(Controls.label(Words.size(member.value().length()), Css.QUIET));
        return styled(
                new HBox(Controls.icon(ObjectInfo.symbolOf(member)), link, Controls.yielding(preview), size), "row");
    }
}
