package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.Method;
import heirloom.model.classes.ParentEdit;
import heirloom.model.classes.PerlClass;
import heirloom.model.document.Difference;
import heirloom.model.document.Edit;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.modules.ModuleFile;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An edit of the source that changes a class's parents or roles. Its preview lists the methods that would resolve differently. */
interface ParentOperation extends Operation {
    DefinitionId child();

    ParentEdit plan(PerlClass current) throws RefusedException;

    @Override
    default Optional<DefinitionId> target() {
        return Optional.of(child());
    }

    @Override
    default Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<ModuleFile> file = ClassKind.fileOf(snapshot, child());
        if (file.standing().outside()) {
            throw new RefusedException(
                    file.path(), "it is outside what you opened, and so is read-only. To change it, open its file");
        }
        ClassInfo info = snapshot.kind(ClassKind.class)
                .perlClass(child())
                .orElseThrow(() -> new RefusedException(file.path(), "it no longer has that class"));
        ParentEdit edit = plan(info.definition());
        Edit<ModuleFile> step =
                new Edit<>(edit.description(), module -> new Edit.Result<>(edit.applyTo(module), List.of()));
        return Proposal.of(
                edit.description(), new Rewrite<>(file, previewOf(edit), (document, choices) -> document.apply(step)));
    }

    private static Preview previewOf(ParentEdit edit) {
        PerlClass before = edit.before();
        List<ParentEdit.Shift> shifts = edit.shifts();
        List<Difference> differences = new ArrayList<>();
        differences.add(Difference.between(
                String.valueOf(before.file().getFileName()),
                "After",
                Optional.of(before.module().bytes()),
                Optional.of(edit.after().module().bytes()),
                "the edit"));
        for (ParentEdit.Shift shift : shifts) {
            String remark = Stream.concat(
                            shift.before().stream().map(method -> "was " + method.fullName()),
                            shift.after().stream().map(method -> "will be " + method.fullName()))
                    .collect(Collectors.joining(", "));
            String name = (shift.className().equals(before.name()) ? "" : shift.className() + "->") + shift.method();
            differences.add(Difference.between(
                    name,
                    "After",
                    shift.before().map(Method::text),
                    shift.after().map(Method::text),
                    remark));
        }
        List<String> notes = new ArrayList<>();
        if (!edit.lostAtLoad().isEmpty()) {
            notes.add("Perl would then fail to load it, as it calls " + String.join(", ", edit.lostAtLoad())
                    + " while it loads");
        }
        if (!edit.requiredButNotFound().isEmpty()) {
            notes.add("Perl may then fail to load it: the role requires "
                    + String.join(", ", edit.requiredButNotFound()) + ", which was not found");
        }
        notes.add(
                (shifts.isEmpty() ? "no method" : Words.count(shifts.size(), "method")) + " would resolve differently");
        notes.add("the lookup order would be " + String.join(", ", edit.after().linear()));
        return Preview.of("Now", differences, notes);
    }
}
