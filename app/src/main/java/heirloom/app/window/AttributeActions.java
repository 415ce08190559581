package heirloom.app.window;

import heirloom.app.state.Address;
import heirloom.app.state.Job;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenFile;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Workbench;
import heirloom.app.tabs.Pages;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.window.Dialogs.Choice;
import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.document.Document;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.SafeFile;
import heirloom.model.text.Names;
import heirloom.model.unpacked.AttributePaths;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;

/** Creating, renaming, copying, deleting, importing and exporting attributes. Each is one step to undo. */
record AttributeActions(Workbench workbench, Dialogs dialogs, Navigator navigator, Pages pages) {
    void create(Address near) {
        askName(
                near.object(),
                "New attribute",
                "Create",
                near.prefix(),
                name -> make(near, name, Change.create(name, Bytes.EMPTY)));
    }

    void copy(Address source) {
        askName(
                source.object(),
                "Copy " + source.name(),
                "Copy",
                source.name() + "-copy",
                name -> make(source, name, Change.copy(source.name(), name)));
    }

    void rename(Address source) {
        askName(source.object(), "Rename " + source.name(), "Rename", source.name(), name -> {
            boolean open = pages.find(source).isPresent();
            Address renamed = new Address(source.object(), name);
            return apply(source.object(), Change.rename(source.name(), name)).then(document -> {
                workbench.selection.set(Optional.of(renamed));
                if (open) {
                    navigator.show(renamed);
                }
            });
        });
    }

    void delete(Address address) {
        apply(address.object(), Change.remove(address.name()))
                .then(document -> workbench.selection.set(Optional.of(Address.of(address.object()))))
                .orElse(failure -> dialogs.failed(address.name() + " was not deleted", failure));
    }

    void defineNamespace(OpenObject object) {
        TextField name = Controls.field("namespace-name", "", "recipe");
        TextField extension = Controls.field("namespace-extension", "", ".txt");
        CheckBox inherit = new CheckBox("Children inherit its attributes");
        dialogs.form(
                "New namespace in " + object.label(),
                "Define",
                List.of(
                        Controls.label("Name"),
                        name,
                        Controls.label("File extension, which chooses the highlighting"),
                        extension,
                        inherit),
                name,
                () -> {
                    String namespace = name.getText().strip();
                    return apply(
                                    object,
                                    Change.defineNamespace(
                                            namespace, extension.getText().strip(), inherit.isSelected()))
                            .then(document -> workbench.selection.set(
                                    Optional.of(new Address(object, namespace + Names.SEPARATOR))));
                });
    }

    /** Reads a file into an attribute: the selected one unless the user names another. */
    void importFile(Address near) {
        dialogs.chooseFile("Import a File")
                .ifPresent(file -> Job.run(() -> ObjectFiles.bytes(file))
                        .then(value -> importValue(near, String.valueOf(file.getFileName()), value))
                        .orElse(failure -> dialogs.failed("The file was not imported", failure)));
    }

    void importValue(Address near, String fileName, Bytes value) {
        String suggestion = near.member().isPresent()
                ? near.name()
                : (near.prefix().isEmpty() ? "data::" : near.prefix()) + fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
        Runnable ask = () -> askName(
                near.object(),
                "Import " + fileName + " as",
                "Import",
                suggestion,
                name -> make(
                        near,
                        name,
                        near.member().isPresent() && name.equals(near.name())
                                ? Change.all("Import " + name, List.of(Change.set(name, value)))
                                : Change.create(name, value)));
        Optional<Member> inherited = near.member().filter(member -> member.status() == Member.Status.INHERITED);
        if (inherited.isPresent()) {
            dialogs.ask(
                    near.name() + " is inherited",
                    "It comes from " + inherited.get().origin().orElse("a parent")
                            + ". Importing into it will override it in "
                            + near.object().label() + ".",
                    new Choice("Continue", ask));
        } else {
            ask.run();
        }
    }

    void export(Address address) {
        address.member().ifPresent(member -> {
            Bytes value = Optional.ofNullable(address.object().drafts().get(member.name()))
                    .flatMap(draft -> draft.snapshot().value())
                    .orElse(member.value());
            String name = AttributePaths.encode(Names.local(member.name()))
                    + AttributePaths.safeExtension(member.extension());
            dialogs.chooseTarget("Export " + member.name(), name)
                    .ifPresent(target -> Job.run(() -> {
                                workbench
                                        .workspace()
                                        .write(
                                                target,
                                                value,
                                                SafeFile.Access.like(
                                                        address.object().key(), false));
                                return target;
                            })
                            .then(written -> workbench.status.set("Exported " + member.name() + " to " + written))
                            .orElse(failure -> dialogs.failed(member.name() + " was not exported", failure)));
        });
    }

    void undo(OpenFile<?> object) {
        object.undo()
                .then(document -> document.redoable().ifPresent(step -> workbench.status.set("Undid: " + step)))
                .orElse(failure -> dialogs.failed("Nothing was undone", failure));
    }

    void redo(OpenFile<?> object) {
        object.redo()
                .then(document -> document.undoable().ifPresent(step -> workbench.status.set("Redid: " + step)))
                .orElse(failure -> dialogs.failed("Nothing was redone", failure));
    }

    private Job<Document<PerlObject>> make(Address near, String name, Change change) {
        return apply(near.object(), change).then(document -> navigator.show(new Address(near.object(), name)));
    }

    private Job<Document<PerlObject>> apply(OpenObject object, Change change) {
        return object.apply(change)
                .then(document -> workbench.status.set(change.description() + " \u00b7 "
                        + (document.notes().isEmpty() ? "not saved yet" : String.join("; ", document.notes()))));
    }

    private void askName(
            OpenObject object, String heading, String verb, String suggestion, Function<String, Job<?>> submit) {
        TextField name = Controls.field("attribute-name", suggestion, "namespace::name");
        String namespaces = "Namespaces of " + object.label() + ": "
                + String.join(", ", object.current().namespaceNames());
        dialogs.form(
                heading,
                verb,
                List.of(name, Controls.paragraph(namespaces, Css.QUIET)),
                name,
                () -> submit.apply(name.getText()));
        name.selectRange(new Address(object, suggestion).prefix().length(), suggestion.length());
    }
}
