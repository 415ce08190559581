package heirloom.model.kind.objects;

import heirloom.model.Member;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.Section;
import heirloom.model.sdoc.DerivedText;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the inspector says of an object, a namespace or an attribute. */
record ObjectFacts(Snapshot snapshot, ObjectInfo info) {
    List<Section> about(String name) {
        return info.definition()
                .member(name)
                .map(this::attribute)
                .orElseGet(() -> DerivedText.isDerived(info.definition(), name)
                        ? derived(name)
                        : name.isEmpty() ? object() : namespace(name));
    }

    private List<Section> attribute(Member member) {
        String status = ObjectSummary.isBookkeeping(member.name())
                ? "A " + info.markOf(member) + ", which the object maintains itself"
                : switch (member.status()) {
                    case OWN -> "Own";
                    case INHERITED -> "Inherited, unchanged";
                    case DIVERGENT -> "Divergent: changed here";
                };
        List<Section> sections = new ArrayList<>();
        sections.add(Section.of("Status", new Section.Text(status, Optional.of(ObjectInfo.symbolOf(member)))));
        sections.add(Section.of("Object", new Section.Link(info.label(), info.locate(""))));
        member.origin().ifPresent(origin -> sections.add(Section.of("Comes from", parent(origin, member.name()))));
        sections.add(Section.of("Size", Words.size(member.value().length())));
        sections.add(Section.of("Language", new Section.LanguageOf(member.extension())));
        sections.add(others(
                "Overridden in",
                snapshot.overriders(new Address(info.id(), member.name())).stream()
                        .map(Graph.Node::id),
                member.name()));
        return sections;
    }

    private List<Section> derived(String name) {
        String source = DerivedText.PREFIX + name;
        return List.of(
                Section.of("Status", "Derived, not stored"),
                Section.of("Object", new Section.Link(info.label(), info.locate(""))),
                Section.of("Derived from", new Section.Link(source, info.locate(source))));
    }

    private List<Section> object() {
        PerlObject object = info.definition();
        boolean unsaved = snapshot.fileOf(info.id())
                .filter(file -> file.isChanged() || !file.drafts().isEmpty())
                .isPresent();
        List<Section> sections = new ArrayList<>();
        sections.add(Section.of(
                "File", (unsaved ? "Unsaved changes" : "Saved") + (snapshot.isLocked(info.id()) ? ", locked" : "")));
        if (snapshot.graph().has(info.id(), Graph.Mark.OUT_OF_DATE)) {
            sections.add(Section.of("Out of date", "A parent has changed. Use Update in the Family menu."));
        }
        sections.add(
                Section.of("Form", object.isIndirect() ? "Indirect: loads its parents at each run" : "Self-contained"));
        sections.add(Section.ofLinks(
                "Parents",
                snapshot.kind(ObjectKind.class).parentsOf(info.id()),
                parent -> parent(parent.name(), ""),
                "None"));
        sections.add(others("Descendants", snapshot.graph().descendants(info.id()).stream(), ""));
        return sections;
    }

    private List<Section> namespace(String prefix) {
        List<Section> sections = new ArrayList<>();
        for (Member.Status status : Member.Status.values()) {
            long count = info.definition().members().stream()
                    .filter(member -> member.name().startsWith(prefix) && ObjectSummary.statusOf(member) == status)
                    .count();
            sections.add(Section.of(Words.capitalised(Words.of(status)), Words.count(count, "attribute")));
        }
        sections.add(Section.of(
                "Language", new Section.LanguageOf(ObjectInternals.extensionFor(info.definition(), prefix))));
        return sections;
    }

    private Section.Link parent(String reference, String name) {
        String shown = snapshot.kind(ObjectKind.class).parentsOf(info.id()).stream()
                .filter(parent -> parent.isCalled(reference))
                .map(ParentInfo::name)
                .findFirst()
                .map(main -> main.startsWith("/") ? ParentInfo.fileName(main) : main)
                .orElse(reference);
        Destination way = info.locateInParent(snapshot, reference, name);
        return new Section.Link(way instanceof Destination.Unlocated ? shown + " (missing)" : shown, way);
    }

    private Section others(String title, Stream<DefinitionId> ids, String name) {
        return Section.ofLinks(
                title,
                ids.filter(id -> !id.equals(info.id()))
                        .flatMap(id -> snapshot.findOpen(id).stream())
                        .sorted(Comparator.comparing(DefinitionInfo::label))
                        .toList(),
                other -> new Section.Link(other.label(), other.locate(name)),
                "None of the open objects");
    }
}
