package heirloom.app.window;

import heirloom.app.review.Review;
import heirloom.app.state.Address;
import heirloom.app.state.Job;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.state.OpenFile;
import heirloom.app.state.OpenModule;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.model.RefusedException;
import heirloom.model.classes.Method;
import heirloom.model.classes.Overriding;
import heirloom.model.classes.ParentEdit;
import heirloom.model.classes.PerlClass;
import heirloom.model.document.Difference;
import heirloom.model.document.Edit;
import heirloom.model.modules.ModuleFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;

/** Linking, unlinking and reordering the parents of classes. Each shows its edit first, and is one step to undo. */
record ClassActions(Workbench workbench, Dialogs dialogs, Navigator navigator) {
    private interface Planner {
        ParentEdit plan(PerlClass child) throws RefusedException;
    }

    private record Planned(ParentEdit edit, Review review) {}

    void link(OpenClass child, String parent) {
        propose(
                child,
                "linked",
                one -> ParentEdit.link(
                        one,
                        one.hierarchy()
                                .find(parent)
                                .orElseThrow(() -> new RefusedException(one.file(), parent + " was not found"))));
    }

    void unlink(OpenClass child, String parent) {
        propose(child, "unlinked", one -> ParentEdit.unlink(one, parent));
    }

    /** Moves a parent one place forward. */
    void promote(OpenClass child, String parent) {
        propose(child, "changed", one -> {
            List<String> order = new ArrayList<>(one.parents());
            int place = order.indexOf(parent);
            Collections.swap(order, Math.max(0, place), Math.max(0, place - 1));
            return ParentEdit.reorder(one, order);
        });
    }

    /** Adds a sub that calls the inherited method, and opens it. */
    void override(Address address) {
        OpenClass subject = (OpenClass) address.subject();
        String method = address.method().orElseThrow();
        String name = subject.current().name();
        Edit<ModuleFile> edit = new Edit<>(
                "Override " + method, file -> new Edit.Result<>(Overriding.add(file, name, method), List.of()));
        subject.file()
                .step(document -> document.apply(edit))
                .then(document -> workbench.classes.whenCurrent(() -> navigator.show(address)))
                .orElse(failure -> dialogs.failed(method + " was not overridden", failure));
    }

    void addParent(OpenClass child) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        workbench.family.graph.get().nodes().stream()
                .filter(node ->
                        workbench.family.judge(Address.of(child), node.id()).allowed())
                .forEach(node -> options.put(node.name(), () -> link(child, node.name())));
        dialogs.pick("Add a parent to " + child.label(), options);
    }

    void removeParent(OpenClass child) {
        pickParent("Remove a parent of " + child.label(), child, 0, this::unlink);
    }

    void reorder(OpenClass child) {
        pickParent("Search which parent of " + child.label() + " one place earlier?", child, 1, this::promote);
    }

    void libraryFolders() {
        workbench.classes.libraryFolders().then(folders -> {
            TextArea text =
                    new TextArea(folders.stream().map(folder -> folder + "\n").collect(Collectors.joining()));
            text.setId("library-folders");
            text.setAccessibleText("Library folders");
            text.setPrefRowCount(8);
            Button add = Controls.button(
                    "Add a Folder\u2026",
                    () -> dialogs.chooseFolder("Add a Library Folder")
                            .ifPresent(folder -> text.insertText(0, folder + "\n")));
            dialogs.form(
                    "Library folders",
                    "Save",
                    List.of(
                            Controls.paragraph(
                                    "Parents that you have not opened are looked for here, in order, and shown read-only. One folder a line; with none, Perl's own are used."),
                            text,
                            add),
                    text,
                    () -> workbench.classes.setLibraryFolders(text.getText()
                            .lines()
                            .filter(line -> !line.isBlank())
                            .map(line -> Path.of(line.strip()))
                            .toList()));
        });
    }

    private void pickParent(String heading, OpenClass child, int skipped, BiConsumer<OpenClass, String> action) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        child.current().parents().stream()
                .skip(skipped)
                .forEach(parent -> options.put(parent, () -> action.accept(child, parent)));
        dialogs.pick(heading, options);
    }

    private void propose(OpenClass child, String done, Planner planner) {
        String heading = child.label() + " was not " + done;
        if (child.file().isOutside()) {
            dialogs.ask(
                    heading,
                    "It is outside what you opened, and so is read-only. To change it, open "
                            + child.file().path() + ".");
            return;
        }
        Consumer<Throwable> failed = failure -> {
            if (failure instanceof RefusedException refusal && refusal.problem().line() > 0) {
                navigator.showLine(refusal.problem().file(), refusal.problem().line());
            }
            dialogs.failed(heading, failure);
        };
        child.file()
                .takeDrafts()
                .orElse(failed)
                .then(document -> workbench.classes.whenCurrent(() -> {
                    PerlClass one = child.current();
                    Job.run(() -> describe(planner.plan(one)))
                            .orElse(failed)
                            .then(planned -> show(child.file(), planned));
                }));
    }

    private static Planned describe(ParentEdit edit) {
        PerlClass before = edit.before();
        List<ParentEdit.Shift> shifts = edit.shifts();
        List<Difference> entries = new ArrayList<>();
        entries.add(new Difference(
                Difference.Type.CHANGED,
                String.valueOf(before.file().getFileName()),
                "After",
                Optional.of(before.module().bytes()),
                Optional.of(edit.after().module().bytes()),
                "",
                "the edit"));
        for (ParentEdit.Shift shift : shifts) {
            Difference.Type kind = shift.before().isEmpty()
                    ? Difference.Type.ADDED
                    : shift.after().isEmpty() ? Difference.Type.REMOVED : Difference.Type.CHANGED;
            String remark = Stream.concat(
                            shift.before().stream().map(method -> "was " + method.fullName()),
                            shift.after().stream().map(method -> "will be " + method.fullName()))
                    .collect(Collectors.joining(", "));
            String name = (shift.className().equals(before.name()) ? "" : shift.className() + "->") + shift.method();
            entries.add(new Difference(
                    kind,
                    name,
                    "After",
                    shift.before().map(Method::text),
                    shift.after().map(Method::text),
                    "",
                    remark));
        }
        String effect = (shifts.isEmpty() ? "no method" : Workbench.count(shifts.size(), "method"))
                + " would resolve differently";
        List<String> notes = new ArrayList<>(List.of(
                effect,
                "the lookup order would be " + String.join(", ", edit.after().linear())));
        if (!edit.lostAtLoad().isEmpty()) {
            notes.add(
                    0,
                    "Perl would then fail to load it, as it calls " + String.join(", ", edit.lostAtLoad())
                            + " while it loads");
        }
        return new Planned(edit, new Review(edit.description(), "Now", entries, notes.toArray(String[]::new)));
    }

    private void show(OpenModule file, Planned planned) {
        OpenFile.Step<ModuleFile> step = document -> document.apply(Edit.of(planned.edit()));
        new ReviewDialogs(dialogs)
                .review(
                        planned.review(),
                        file,
                        new ReviewDialogs.Action(
                                "Apply",
                                choices -> file.step(step)
                                        .then(document -> workbench.status.set(
                                                planned.edit().description() + " \u00b7 not saved yet"))),
                        new ReviewDialogs.Action("Apply and Save", choices -> workbench.save(file, step)));
    }
}
