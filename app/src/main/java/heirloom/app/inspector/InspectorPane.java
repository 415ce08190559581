package heirloom.app.inspector;

import static heirloom.app.ui.Css.styled;

import heirloom.app.highlight.Language;
import heirloom.app.state.Address;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Css;
import heirloom.app.ui.Parts;
import heirloom.model.Member;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** Describes the selection: where it comes from, and who changes it. */
public final class InspectorPane extends ScrollPane {
    private static final int MOST_LINKS = 30;

    private final Workbench workbench;
    private final Navigator navigator;
    private final VBox content = styled(new VBox(), "inspector");

    public InspectorPane(Workbench workbench, Navigator navigator) {
        this.workbench = workbench;
        this.navigator = navigator;
        setId("inspector");
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        workbench.family.graph.addListener((observable, old, graph) -> describe());
        workbench.selection.addListener((observable, old, selection) -> describe());
        workbench.objects.addListener((ListChangeListener<OpenObject>) change -> describe());
        describe();
    }

    private void describe() {
        content.getChildren().setAll(Parts.label("Inspector", Css.QUIET, "pane-title"));
        if (workbench.selection.get().isEmpty()) {
            content.getChildren()
                    .add(Parts.paragraph("Select an object or an attribute to see where it comes from.", Css.QUIET));
            return;
        }
        Address address = workbench.selection.get().get();
        content.getChildren()
                .add(Parts.paragraph(
                        address.name().isEmpty() ? address.object().label() : address.name(), Css.HEADING));
        if (address.member().isPresent()) {
            describeMember(address, address.member().get());
        } else if (address.name().isEmpty()) {
            describeObject(address);
        } else {
            describeNamespace(address);
        }
    }

    private void describeMember(Address address, Member member) {
        OpenObject object = address.object();
        Label status = Parts.paragraph(
                switch (member.status()) {
                    case OWN -> "Own";
                    case INHERITED -> "Inherited, unchanged";
                    case DIVERGENT -> "Divergent: changed here";
                });
        status.setGraphic(Parts.icon(member.status()));
        section("Status", List.of(status));
        section("Object", List.of(Parts.link(object.label(), () -> navigator.show(Address.of(object)))));
        member.origin()
                .ifPresent(origin -> section(
                        "Comes from", List.of(Parts.link(origin, () -> navigator.showInParent(address, origin)))));
        section("Size", Summary.size(member.value().length()));
        section("Language", Language.forExtension(member.extension()).name());
        links(
                "Overridden in",
                workbench.family.overriders(address).stream()
                        .flatMap(node -> workbench.byId(node.id()).stream())
                        .map(other -> new Address(other, member.name()))
                        .toList());
    }

    private void describeObject(Address address) {
        OpenObject open = address.object();
        PerlObject object = open.current();
        section("File", (open.unsaved().get() ? "Unsaved changes" : "Saved") + (open.isLocked() ? ", locked" : ""));
        if (workbench.family.isOutOfDate(open)) {
            section("Out of date", "A parent has changed. Use Update in the Family menu.");
        }
        section("Form", object.isIndirect() ? "Indirect: loads its parents at each run" : "Self-contained");
        List<Node> parents = object.parents().stream()
                .<Node>map(parent -> Parts.link(parent, () -> navigator.showInParent(address, parent)))
                .toList();
        section("Parents", parents.isEmpty() ? List.of(Parts.label("None")) : parents);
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
            String word = Parts.word(status);
            section(Character.toUpperCase(word.charAt(0)) + word.substring(1), Workbench.count(count, "attribute"));
        }
        section(
                "Language",
                Language.forExtension(ObjectInternals.extensionFor(object, address.name()))
                        .name());
    }

    private void links(String title, List<Address> addresses) {
        List<Node> nodes = new ArrayList<>();
        addresses.stream()
                .sorted(Comparator.comparing(address -> address.object().label()))
                .limit(MOST_LINKS)
                .forEach(address -> nodes.add(Parts.link(address.object().label(), () -> navigator.show(address))));
        if (addresses.isEmpty() || addresses.size() > MOST_LINKS) {
            nodes.add(Parts.paragraph(
                    addresses.isEmpty()
                            ? "None of the open objects"
                            : "and " + (addresses.size() - MOST_LINKS) + " more"));
        }
        section(title, nodes);
    }

    private void section(String title, String value) {
        section(title, List.of(Parts.paragraph(value)));
    }

    private void section(String title, List<? extends Node> values) {
        VBox section = styled(new VBox(Parts.label(title, Css.QUIET)), "section");
        section.getChildren().addAll(values);
        content.getChildren().add(section);
    }
}
