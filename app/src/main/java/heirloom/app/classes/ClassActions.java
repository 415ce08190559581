package heirloom.app.classes;

import heirloom.app.command.CommandRegistry;
import heirloom.app.files.FileOpener;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Form;
import heirloom.app.prompt.Prompts;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.task.Tasks;
import heirloom.model.Member;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.classes.ClassInfo;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.kind.classes.OverrideMethod;
import heirloom.model.kind.classes.PromoteParent;
import heirloom.model.outline.Address;
import heirloom.model.storage.UserFolders;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/**
 * Making classes, overriding and moving methods, reordering parents, and saying where libraries are.
 *
 * @param newClassView shows the form for a new class
 */
public record ClassActions(
        SessionModel session,
        Selection selection,
        Tasks tasks,
        Prompts prompts,
        Navigator navigator,
        Reviewer reviewer,
        FileOpener opener,
        Consumer<NewClassViewModel> newClassView) {
    public void register(CommandRegistry commands) {
        commands.add("class.new", "New Class\u2026", "Shortcut+Shift+A").always(() -> newClass(Optional.empty()));
        commands.add("class.new-subclass", "New Subclass\u2026", "Shortcut+Shift+J")
                .on(
                        () -> selection.definition(ClassInfo.class),
                        parent -> newClass(Optional.of(parent.definition().name())));
        commands.add("class.override", "Override Method", "Shortcut+Shift+G")
                .on(
                        () -> selection
                                .member(ClassInfo.class, member -> member.status() == Member.Status.INHERITED)
                                .filter(address -> !session.snapshot().isLocked(address.definition())),
                        this::override);
        commands.add("class.move-up", "Move Method Up\u2026", "Alt+Shift+U")
                .on(
                        () -> selection
                                .address(ClassInfo.class)
                                .filter(address -> selection
                                        .definition(ClassInfo.class)
                                        .filter(info -> !address.isWhole()
                                                && info.canDrag(address.name())
                                                && info.definition().lineage().size() > 1)
                                        .isPresent()),
                        this::moveUp);
        commands.add("class.reorder-parents", "Reorder Parents\u2026", "Shortcut+Shift+U")
                .on(
                        () -> selection
                                .definition(ClassInfo.class)
                                .filter(info -> info.definition().parents().size() > 1),
                        this::reorder);
        commands.add("class.library-folders", "Library Folders\u2026", "").always(this::editLibraryFolders);
    }

    public void editLibraryFolders() {
        ClassKind classes = session.snapshot().kind(ClassKind.class);
        Tasks.then(tasks.run(() -> classes.library().folders()), folders -> {
            StringProperty text = new SimpleStringProperty(
                    folders.stream().map(folder -> folder + "\n").collect(Collectors.joining()));
            Choice add = new Choice(
                    "Add a Folder\u2026",
                    () -> prompts.chooseFolder("Add a Library Folder")
                            .ifPresent(folder -> text.set(folder + "\n" + text.get())));
            List<Form.Field> fields = List.of(
                    new Form.Note(
                            "The parents of objects and classes are looked for here, in order. Classes from here are read-only. One folder a line; with none, Perl's own are used."),
                    new Form.Lines("library-folders", "Library folders", text, add));
            prompts.fill(new Form("Library folders", "Save", fields, () -> {
                List<Path> chosen = text.get()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> UserFolders.typed(line.strip()))
                        .toList();
                return session.change(present -> Kinds.setLibraryFolders(present, chosen));
            }));
        });
    }

    private void override(Address address) {
        String className = selection.definition().orElseThrow().definition().name();
        reviewer.run(
                new OverrideMethod(address.definition(), className, Names.local(address.name())),
                () -> navigator.show(address));
    }

    /** A read-only ancestor is tried only if there is no other, so that the refusal can say why. */
    private void moveUp(Address method) {
        Snapshot snapshot = session.snapshot();
        List<DefinitionId> ancestors = selection.definition().orElseThrow().lookupOrder("").stream()
                .skip(1)
                .toList();
        List<DefinitionId> writable = ancestors.stream()
                .filter(id -> snapshot.fileOf(id).isPresent() && !snapshot.isLocked(id))
                .toList();
        Map<String, Runnable> options = new LinkedHashMap<>();
        (writable.isEmpty() ? ancestors.subList(0, 1) : writable)
                .forEach(id -> options.put(snapshot.labelOf(id), () -> reviewer.review(snapshot.drop(method, id))));
        if (options.size() == 1) {
            options.values().forEach(Runnable::run);
        } else {
            prompts.pick("Move " + Names.local(method.name()) + " up to which ancestor?", options);
        }
    }

    private void reorder(ClassInfo child) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        child.definition().parents().stream()
                .skip(1)
                .forEach(parent -> options.put(parent, () -> reviewer.review(new PromoteParent(child.id(), parent))));
        prompts.pick("Search which parent of " + child.label() + " one place earlier?", options);
    }

    /** It goes into the selected class's library, or else any open one, or else beside the selected object. */
    private void newClass(Optional<String> parent) {
        Snapshot snapshot = session.snapshot();
        Optional<Path> folder = Stream.concat(selection.file().stream(), snapshot.files().stream())
                .filter(file -> !file.standing().outside())
                .flatMap(file -> file.as(snapshot.kind(ClassKind.class).format()).stream())
                .findFirst()
                .map(module -> module.document().current().root())
                .or(() -> selection
                        .file()
                        .filter(file -> !file.standing().outside())
                        .map(file -> file.path().resolveSibling("lib")));
        newClassView.accept(new NewClassViewModel(session, tasks, opener, folder, parent));
    }
}
