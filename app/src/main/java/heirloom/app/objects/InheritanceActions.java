package heirloom.app.objects;

import heirloom.app.command.CommandRegistry;
import heirloom.app.files.FileActions;
import heirloom.app.files.FileOpener;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.FileOptions;
import heirloom.app.prompt.Prompts;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.model.Member;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.kind.objects.CompareObjects;
import heirloom.model.kind.objects.ConvertObject;
import heirloom.model.kind.objects.CreateChild;
import heirloom.model.kind.objects.CreateRoot;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.kind.objects.PointParent;
import heirloom.model.kind.objects.ReconcileOverride;
import heirloom.model.kind.objects.SendAttribute;
import heirloom.model.kind.objects.UpdateFamily;
import heirloom.model.kind.objects.UpdateObject;
import heirloom.model.outline.Address;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Making objects, updating them from their parents, and taking attributes from one to another. */
public record InheritanceActions(
        SessionModel session,
        Selection selection,
        Prompts prompts,
        Reviewer reviewer,
        FileOpener opener,
        FileActions files) {
    public void register(CommandRegistry commands) {
        Supplier<Optional<ObjectInfo>> withParents =
                object(info -> !session.snapshot().graph().parentsOf(info.id()).isEmpty());
        commands.add("object.new", "New Object\u2026", "Shortcut+Shift+M").always(this::newObject);
        commands.add("object.new-child", "New Child\u2026", "Shortcut+Shift+K")
                .on(object(info -> true), this::newChild);
        commands.add("object.point-parent", "Point Parent at a File\u2026", "").on(withParents, this::pointParent);
        commands.add("object.update", "Update\u2026", "F7")
                .on(withParents, info -> reviewer.review(new UpdateObject(info.id(), false)));
        commands.add("object.update-descendants", "Update All Descendants\u2026", "Shift+F7")
                .on(object(info -> session.snapshot().graph().hasChildren(info.id())), this::updateDescendants);
        commands.add("object.make-self-contained", "Make Self-Contained\u2026", "")
                .on(
                        object(info -> info.definition().isIndirect()),
                        info -> reviewer.review(new ConvertObject(info.id(), false)));
        commands.add("object.make-indirect", "Make Indirect\u2026", "")
                .on(
                        () -> withParents
                                .get()
                                .filter(info -> !info.definition().isIndirect()),
                        info -> reviewer.review(new ConvertObject(info.id(), true)));
        commands.add("object.compare", "Compare With\u2026", "")
                .on(object(info -> objects().all().size() > 1), this::compare);

        Supplier<Optional<Address>> divergent = member(member -> member.status() == Member.Status.DIVERGENT);
        commands.add("attribute.move-up", "Move Attribute Up\u2026", "F6")
                .on(member(member -> member.status() != Member.Status.INHERITED), source -> send(source, true));
        commands.add("attribute.copy-to", "Copy Attribute To\u2026", "Shift+F6")
                .on(member(member -> true), source -> send(source, false));
        commands.add("attribute.merge", "Merge with Parent's\u2026", "")
                .on(divergent, address -> reviewer.review(new ReconcileOverride(address, false)));
        commands.add("attribute.revert", "Revert to Parent's\u2026", "")
                .on(divergent, address -> reviewer.review(new ReconcileOverride(address, true)));
    }

    private void newObject() {
        prompts.chooseTarget("New Object", "object")
                .ifPresent(file -> reviewer.run(new CreateRoot(file), () -> opener.open(List.of(file))));
    }

    private void newChild(ObjectInfo parent) {
        prompts.chooseTarget(
                        "New Child of " + parent.label(), parent.definition().name() + "-child")
                .ifPresent(file -> reviewer.run(
                        new CreateChild(parent.id(), file, false),
                        () -> opener.load(
                                List.of(file),
                                named -> named.forEach(child -> selection.select(Address.of(child.id()))))));
    }

    private void pointParent(ObjectInfo child) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        for (Graph.Edge edge : session.snapshot().graph().parentsOf(child.id())) {
            String reference = edge.reference();
            options.put(
                    reference,
                    () -> prompts.chooseFile("Where Is " + reference + "?")
                            .ifPresent(file -> reviewer.review(new PointParent(child.id(), reference, file))));
        }
        prompts.pick("Which parent of " + child.label() + " has moved?", options);
    }

    private void updateDescendants(ObjectInfo object) {
        List<DefinitionId> descendants = objects().descendants(object.id());
        Runnable start = () -> reviewer.reviewBatch(
                "Update the descendants of " + object.label(), new UpdateFamily(descendants, false, Optional.empty()));
        Snapshot snapshot = session.snapshot();
        List<DefinitionId> unsaved = Stream.concat(Stream.of(object.id()), descendants.stream())
                .filter(id -> snapshot.fileOf(id).filter(session::isUnsaved).isPresent())
                .toList();
        if (unsaved.isEmpty()) {
            start.run();
            return;
        }
        List<OpenFile<?>> toSave = new ArrayList<>();
        unsaved.forEach(id -> snapshot.fileOf(id).ifPresent(toSave::add));
        Choice save = new Choice("Save", () -> files.save(toSave, start));
        String names = unsaved.stream().map(snapshot::labelOf).collect(Collectors.joining(", "));
        String heading = "Save " + (unsaved.size() == 1 ? names : Words.count(unsaved.size(), "object")) + " first?";
        String message = "Not saved: " + names
                + ".\n\nDescendants take what is in their parent's file, and one with unsaved changes is left out.";
        if (unsaved.equals(List.of(object.id()))) {
            prompts.ask(heading, "Its descendants take what is in its file.", save);
        } else if (unsaved.contains(object.id())) {
            Choice parentOnly =
                    new Choice("Save Only " + object.label(), () -> files.save(toSave.subList(0, 1), start));
            prompts.ask(heading, message, save, parentOnly);
        } else {
            prompts.ask(heading, message, save, new Choice("Leave Out", start));
        }
    }

    private void compare(ObjectInfo object) {
        pick(
                "Compare " + object.label() + " with",
                other -> Optional.<Operation>of(new CompareObjects(object.id(), other))
                        .filter(any -> !other.equals(object.id())));
    }

    /** Asks where to, among the ancestors or among the other objects. */
    private void send(Address source, boolean up) {
        Snapshot snapshot = session.snapshot();
        Set<DefinitionId> ancestors = snapshot.graph().ancestors(source.definition());
        pick(
                (up ? "Move " + source.name() + " up" : "Copy " + source.name()) + " to",
                other -> Optional.<Operation>of(new SendAttribute(source, other, up))
                        .filter(send -> ancestors.contains(other) == up
                                && send.judge(snapshot).allowed()));
    }

    /** Lets the user pick among the open objects for which there is an operation. */
    private void pick(String heading, Function<DefinitionId, Optional<Operation>> operation) {
        FileOptions options = new FileOptions();
        objects().all().stream()
                .sorted(Comparator.comparing(ObjectInfo::label))
                .forEach(info -> operation
                        .apply(info.id())
                        .ifPresent(chosen -> options.add(
                                info.label(), info.id().file().orElseThrow(), () -> reviewer.review(chosen))));
        prompts.pick(heading, options.byName());
    }

    private ObjectKind objects() {
        return session.snapshot().kind(ObjectKind.class);
    }

    private Supplier<Optional<ObjectInfo>> object(Predicate<ObjectInfo> test) {
        return () -> selection.definition(ObjectInfo.class).filter(test);
    }

    private Supplier<Optional<Address>> member(Predicate<Member> test) {
        return () -> selection.member(ObjectInfo.class, test);
    }
}
