package heirloom.model.kind.objects;

import heirloom.model.Member;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.CodeAssist;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.outline.Branch;
import heirloom.model.outline.Destination;
import heirloom.model.outline.ListedProblem;
import heirloom.model.outline.OwnMember;
import heirloom.model.outline.Section;
import heirloom.model.outline.Symbol;
import heirloom.model.secrets.Secrets;
import heirloom.model.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** One object in one snapshot. */
public record ObjectInfo(DefinitionId id, PerlObject definition, String label) implements DefinitionInfo {
    @Override
    public Symbol symbolOf(String name) {
        return definition
                .member(name)
                .map(ObjectInfo::symbolOf)
                .orElse(name.isEmpty() ? Symbol.OBJECT : Symbol.NAMESPACE);
    }

    public static Symbol symbolOf(Member member) {
        if (Secrets.isLocked(member.name())) {
            return Symbol.LOCKED;
        }
        return ObjectSummary.isBookkeeping(member.name()) ? Symbol.BOOKKEEPING : Symbol.of(member.status());
    }

    @Override
    public List<String> nesting() {
        return List.of(label.split(Pattern.quote(separator()), -1));
    }

    @Override
    public String separator() {
        return definition.file().getFileSystem().getSeparator();
    }

    @Override
    public List<Branch> outline(List<Member> members, Predicate<String> askedFor) {
        return new NamespaceOutline(this).of(members, askedFor);
    }

    @Override
    public List<OwnMember> ownMembers() {
        return ObjectSummary.notInherited(definition).stream()
                .filter(member -> !ObjectSummary.isBookkeeping(member.name()))
                .map(member -> new OwnMember(
                        member.name(), member.name(), symbolOf(member), member.status() == Member.Status.DIVERGENT))
                .toList();
    }

    @Override
    public String markOf(Member member) {
        if (ObjectSummary.isBookkeeping(member.name())) {
            return member.name().startsWith("parent::") ? "manifest" : "cache";
        } else if (Secrets.isLocked(member.name()) && member.status() == Member.Status.OWN) {
            return "locked";
        }
        return member.status() == Member.Status.INHERITED
                ? member.origin().orElse("").replaceFirst(".*/", "")
                : Words.of(member.status());
    }

    @Override
    public boolean warnsOf(Member member) {
        return ObjectSummary.statusOf(member) == Member.Status.DIVERGENT;
    }

    @Override
    public boolean canDrag(String name) {
        return name.isEmpty() || definition.member(name).isPresent();
    }

    @Override
    public CodeAssist assist(Snapshot snapshot, String name) {
        return new ObjectAssist(snapshot, this, name);
    }

    @Override
    public List<Member> searchable() {
        return definition.members();
    }

    @Override
    public String placeOf(String name, int line) {
        return name + ":" + line;
    }

    @Override
    public Destination locate(String name) {
        return Destination.of(new Address(id, name));
    }

    /** Returns the way to a parent: to the same member there, if it has one. */
    public Destination locateInParent(Snapshot snapshot, String reference, String name) {
        return snapshot.graph()
                .parentCalled(id, reference)
                .flatMap(snapshot::find)
                .map(parent -> parent.locate(parent.definition().member(name).isPresent() ? name : ""))
                .orElse(new Destination.Unlocated(id, reference));
    }

    @Override
    public List<ListedProblem> problems(OpenFile<?> file) {
        return ObjectInternals.diagnostics(definition).stream()
                .map(found -> new ListedProblem(
                        found,
                        file.label(),
                        Optional.of(unlocated(found)
                                .orElseGet(() -> locate(found.problem().member().orElse(""))))))
                .toList();
    }

    /** The cure for a parent that an indirect file cannot load is to say where it is. */
    private Optional<Destination> unlocated(Diagnostic found) {
        return ObjectInternals.loadedParents(definition).stream()
                .filter(parent -> found.problem().message().startsWith("parent " + parent.reference() + " is missing"))
                .findFirst()
                .map(parent -> new Destination.Unlocated(id, parent.reference()));
    }

    @Override
    public List<String> overview() {
        return ObjectSummary.lines(definition);
    }

    @Override
    public List<Section> describe(Snapshot snapshot, String name) {
        return new ObjectFacts(snapshot, this).about(name);
    }

    @Override
    public Optional<DefinitionId> sourceOf(Snapshot snapshot, String name) {
        return definition
                .member(name)
                .flatMap(member -> member.origin().isEmpty()
                        ? Optional.of(id)
                        : snapshot.graph().parentCalled(id, member.origin().get()));
    }

    @Override
    public Optional<String> historyPart(String name) {
        return definition.member(name).map(Member::name);
    }
}
