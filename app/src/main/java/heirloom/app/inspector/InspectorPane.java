package heirloom.app.inspector;

import heirloom.app.highlight.Language;
import heirloom.app.state.Address;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Member;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.Summary;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;

/** Describes the selection: where it comes from, and who changes it. */
public final class InspectorPane extends ScrollPane {

    private final Workbench workbench;
    private final Navigator navigator;
    private final Sections content = new Sections();

    public InspectorPane(Workbench workbench, Navigator navigator) {
        this.workbench = workbench;
        this.navigator = navigator;
        setId("inspector");
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        workbench.family.graph.addListener((observable, old, graph) -> describe());
        workbench.selection.addListener((observable, old, selection) -> describe());
        workbench.onChange(() -> describe());
        describe();
    }

    private void describe() {
        content.getChildren().setAll(Controls.label("Inspector", Css.QUIET, "pane-title"));
        if (workbench.selection.get().isEmpty()) {
            content.getChildren()
                    .add(Controls.paragraph("Select something in the tree to see where it comes from.", Css.QUIET));
            return;
        }
        Address address = workbench.selection.get().get();
        content.addHeading(
                address.name().isEmpty()
                        ? address.subject().label()
                        : address.method().orElse(address.name()));
        if (address.subject() instanceof OpenClass one) {
            new ClassFacts(workbench, navigator, content).describe(address, one);
        } else if (address.member().isPresent()) {
            describeMember(address, address.member().get());
        } else if (address.name().isEmpty()) {
            describeObject(address);
        } else {
            describeNamespace(address);
        }
    }

    private void describeMember(Address address, Member member) {
        OpenObject object = address.object();
        Label status = Controls.paragraph(
                switch (member.status()) {
                    case OWN -> "Own";
                    case INHERITED -> "Inherited, unchanged";
                    case DIVERGENT -> "Divergent: changed here";
                });
        status.setGraphic(Controls.icon(member.status()));
        content.add("Status", List.of(status));
        content.add("Object", List.of(Controls.link(object.label(), () -> navigator.show(Address.of(object)))));
        member.origin()
                .ifPresent(origin -> content.add(
                        "Comes from", List.of(Controls.link(origin, () -> navigator.showInParent(address, origin)))));
        content.add("Size", Summary.size(member.value().length()));
        content.add("Language", Language.forExtension(member.extension()).name());
        links(
                "Overridden in",
                workbench.family.overriders(address).stream()
                        .flatMap(node -> workbench.byId(node.id()).stream())
                        .filter(other -> !other.equals(object))
                        .map(other -> new Address(other, member.name()))
                        .toList());
    }

    private void describeObject(Address address) {
        OpenObject open = address.object();
        PerlObject object = open.current();
        content.add("File", (open.unsaved().get() ? "Unsaved changes" : "Saved") + (open.isLocked() ? ", locked" : ""));
        if (workbench.family.isOutOfDate(open)) {
            content.add("Out of date", "A parent has changed. Use Update in the Family menu.");
        }
        content.add("Form", object.isIndirect() ? "Indirect: loads its parents at each run" : "Self-contained");
        List<Node> parents = object.parents().stream()
                .<Node>map(parent -> Controls.link(parent, () -> navigator.showInParent(address, parent)))
                .toList();
        content.add("Parents", parents.isEmpty() ? List.of(Controls.label("None")) : parents);
        links(
                "Descendants",
                workbench.family.descendants(open).stream().map(Address::of).toList());
    }

    private void describeNamespace(Address address) {
        PerlObject object = address.object().current();
        List<Member> members = object.members().stream()
                .filter(member -> member.name().startsWith(address.name()))
                .toList();
        for (Member.Status status : Member.Status.values()) {
            long count =
                    members.stream().filter(member -> member.status() == status).count();
            String word = Controls.word(status);
            content.add(Character.toUpperCase(word.charAt(0)) + word.substring(1), Workbench.count(count, "attribute"));
        }
        content.add(
                "Language",
                Language.forExtension(ObjectInternals.extensionFor(object, address.name()))
                        .name());
    }

    private void links(String title, List<Address> addresses) {
        content.addLinks(
                title,
                addresses.stream()
                        .sorted(Comparator.comparing(
                                address -> address.subject().label()))
                        .toList(),
                address -> address.subject().label(),
                navigator::show,
                "None of the open objects");
    }
}
