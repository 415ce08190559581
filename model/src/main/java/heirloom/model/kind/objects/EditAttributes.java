package heirloom.model.kind.objects;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.document.Edit;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.secrets.Secrets;
import heirloom.model.workspace.ObjectFormat;
import heirloom.model.workspace.ObjectStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Creates, changes, copies, renames or deletes attributes of one object. */
public final class EditAttributes implements Operation {
    private final DefinitionId object;
    private final ObjectStore.Planner planner;

    private EditAttributes(DefinitionId object, ObjectStore.Planner planner) {
        this.object = object;
        this.planner = planner;
    }

    /** Is refused if the name is taken. */
    public static Operation create(Address attribute, Bytes value) {
        return new EditAttributes(attribute.definition(), current -> Change.create(attribute.name(), value));
    }

    /** Creates or replaces an attribute. Without force, an inherited one is refused. */
    public static Operation set(Address attribute, Bytes value, String description, boolean force) {
        String name = attribute.name();
        return new EditAttributes(attribute.definition(), current -> {
            Optional<Member> old =
                    current.member(name).filter(member -> !member.value().equals(value));
            if (!force && old.isPresent() && old.get().status() == Member.Status.INHERITED) {
                throw new RefusedException(
                        current.file(),
                        name + " is inherited from " + old.get().origin().orElse("a parent")
                                + "; use --force to override it");
            }
            return Change.all(description, List.of(Change.set(name, value)));
        });
    }

    /** Removes all of these, or none. */
    public static Operation delete(DefinitionId object, List<String> names) {
        return new EditAttributes(
                object,
                current -> Change.all(
                        "Delete " + String.join(", ", names),
                        names.stream().distinct().map(Change::remove).toList()));
    }

    /** Copies or renames an attribute, and is refused if the new name is taken. */
    public static Operation transfer(Address from, String to, boolean keepOld) {
        return new EditAttributes(from.definition(), current -> plainTransfer(from.name(), to, keepOld));
    }

    /** Does the same, except that force replaces an attribute of the new name. */
    public static Operation transfer(Address from, String to, boolean keepOld, boolean force) {
        return new EditAttributes(from.definition(), current -> {
            Optional<Member> source = current.member(from.name());
            if (source.isEmpty() || from.name().equals(to) || current.member(to).isEmpty()) {
                return plainTransfer(from.name(), to, keepOld);
            } else if (!force) {
                throw new RefusedException(current.file(), to + " already exists; use --force to replace it");
            }
            Change replace = Change.set(to, source.get().value());
            return keepOld ? replace : Change.all("Rename", List.of(replace, Change.remove(from.name())));
        });
    }

    public static Operation defineNamespace(DefinitionId object, String namespace, String extension, boolean inherit) {
        return new EditAttributes(object, current -> Change.defineNamespace(namespace, extension, inherit));
    }

    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<PerlObject> file = ObjectKind.fileOf(snapshot, object);
        Change change = planner.plan(file.edited().current());
        Edit.Result<PerlObject> result =
                ObjectFormat.editOf(change).step().take(file.edited().current());
        Edit<PerlObject> edit = new Edit<>(change.description(), ignored -> result);
        List<String> notes = new ArrayList<>(Secrets.warnings(file.edited().current(), result.version()));
        notes.addAll(result.notes());
        Preview preview = Preview.of(file.label(), List.of(), notes);
        return Proposal.of(
                change.description(), new Rewrite<>(file, preview, (document, choices) -> document.apply(edit)));
    }

    @Override
    public Optional<DefinitionId> target() {
        return Optional.of(object);
    }

    private static Change plainTransfer(String from, String to, boolean keepOld) {
        return keepOld ? Change.copy(from, to) : Change.rename(from, to);
    }
}
