package heirloom.app.objects;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Form;
import heirloom.app.prompt.Prompts;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.task.Tasks;
import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.document.Draft;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.kind.objects.EditAttributes;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.PerlObject;
import heirloom.model.operation.Export;
import heirloom.model.outline.Address;
import heirloom.model.text.Names;
import heirloom.model.unpacked.AttributePaths;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;

/**
 * Creating, renaming, copying, deleting, importing and exporting attributes. Each is one step to undo.
 *
 * @param hasPage says whether an address is open in a tab
 */
public record AttributeActions(
        SessionModel session,
        Selection selection,
        Tasks tasks,
        Status status,
        Prompts prompts,
        Navigator navigator,
        Reviewer reviewer,
        Predicate<Address> hasPage) {
    public void register(CommandRegistry commands) {
        Supplier<Optional<Address>> inObject = () -> selection.address(ObjectInfo.class);
        Supplier<Optional<Address>> attribute = () ->
                selection.member(ObjectInfo.class, member -> !member.name().equals(PerlObject.FREE_DATA));
        commands.add("attribute.new", "New Attribute\u2026", "Shortcut+N")
                .on(
                        inObject,
                        near -> make(
                                near,
                                "New attribute",
                                "Create",
                                near.prefix(),
                                made -> EditAttributes.create(made, Bytes.EMPTY)));
        commands.add("attribute.new-namespace", "New Namespace\u2026", "Shortcut+Shift+N")
                .on(() -> selection.definition(ObjectInfo.class), this::defineNamespace);
        commands.add("attribute.rename", "Rename\u2026", "F2").on(attribute, this::rename);
        commands.add("attribute.duplicate", "Duplicate\u2026", "Shortcut+D")
                .on(
                        attribute,
                        source -> make(
                                source,
                                "Copy " + source.name(),
                                "Copy",
                                source.name() + "-copy",
                                made -> EditAttributes.transfer(source, made.name(), true)));
        commands.add("attribute.delete", "Delete", "Delete").on(attribute, this::delete);
        commands.add("attribute.import", "Import from File\u2026", "Shortcut+I").on(inObject, this::importFile);
        commands.add("attribute.export", "Export to File\u2026", "Shortcut+Shift+E")
                .on(() -> selection.member(ObjectInfo.class, member -> true), this::export);
    }

    private void rename(Address source) {
        askName(source, "Rename " + source.name(), "Rename", source.name(), renamed -> {
            boolean open = hasPage.test(source);
            return reviewer.run(EditAttributes.transfer(source, renamed.name(), false))
                    .thenRun(() -> {
                        selection.select(renamed);
                        if (open) {
                            navigator.show(renamed);
                        }
                    });
        });
    }

    private void delete(Address address) {
        prompts.report(
                address.name() + " was not deleted",
                reviewer.run(EditAttributes.delete(address.definition(), List.of(address.name()))),
                applied -> selection.select(address.withName("")));
    }

    private void defineNamespace(ObjectInfo object) {
        Form.Line name = new Form.Line("namespace-name", "recipe", "");
        Form.Line extension = new Form.Line("namespace-extension", ".txt", "");
        Form.Flag inherit = new Form.Flag("Children inherit its attributes", new SimpleBooleanProperty());
        List<Form.Field> fields = List.of(
                new Form.Note("Name"),
                name,
                new Form.Note("File extension, which chooses the highlighting"),
                extension,
                inherit);
        prompts.fill(new Form("New namespace in " + object.label(), "Define", fields, () -> {
            String namespace = name.get().strip();
            return reviewer.run(EditAttributes.defineNamespace(
                            object.id(),
                            namespace,
                            extension.get().strip(),
                            inherit.on().get()))
                    .thenRun(() -> selection.select(new Address(object.id(), namespace + Names.SEPARATOR)));
        }));
    }

    /** Reads a file into an attribute: the selected one unless the user names another. */
    private void importFile(Address near) {
        prompts.chooseFile("Import a File")
                .ifPresent(file -> prompts.report(
                        "The file was not imported",
                        tasks.run(() -> ObjectFiles.bytes(file)),
                        value -> importValue(near, String.valueOf(file.getFileName()), value)));
    }

    private void importValue(Address near, String fileName, Bytes value) {
        Optional<Member> present = session.snapshot().member(near);
        String suggestion = present.isPresent()
                ? near.name()
                : (near.prefix().isEmpty() ? "data::" : near.prefix()) + fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
        Runnable ask = () -> make(
                near,
                "Import " + fileName + " as",
                "Import",
                suggestion,
                made -> present.isPresent() && made.equals(near)
                        ? EditAttributes.set(made, value, "Import " + made.name(), true)
                        : EditAttributes.create(made, value));
        present.filter(member -> member.status() == Member.Status.INHERITED)
                .ifPresentOrElse(
                        inherited -> prompts.ask(
                                near.name() + " is inherited",
                                "It comes from " + inherited.origin().orElse("a parent")
                                        + ". Importing into it will override it in "
                                        + session.snapshot().labelOf(near.definition()) + ".",
                                new Choice("Continue", ask)),
                        ask);
    }

    private void export(Address address) {
        Member member = session.snapshot().member(address).orElseThrow();
        OpenFile<?> file = session.snapshot().fileOf(address.definition()).orElseThrow();
        Optional<Draft> draft = Optional.ofNullable(session.drafts(file).get(member.name()));
        String name =
                AttributePaths.encode(Names.local(member.name())) + AttributePaths.safeExtension(member.extension());
        prompts.chooseTarget("Export " + member.name(), name)
                .ifPresent(target -> prompts.report(
                        member.name() + " was not exported",
                        session.call(present -> present.run(
                                new Export(
                                        target,
                                        draft.flatMap(Draft::value).orElse(member.value()),
                                        Optional.of(file.key())),
                                true)),
                        applied -> status.say("Exported " + member.name() + " to " + target)));
    }

    /** Asks for the name of a new attribute, makes it, and opens it. */
    private void make(
            Address near, String heading, String verb, String suggestion, Function<Address, Operation> operation) {
        askName(
                near,
                heading,
                verb,
                suggestion,
                made -> reviewer.run(operation.apply(made)).thenRun(() -> navigator.show(made)));
    }

    private void askName(
            Address near,
            String heading,
            String verb,
            String suggestion,
            Function<Address, CompletableFuture<?>> submit) {
        session.snapshot().find(near.definition()).ifPresent(object -> {
            Form.Line name = new Form.Line(
                    "attribute-name",
                    "namespace::name",
                    new SimpleStringProperty(suggestion),
                    near.withName(suggestion).prefix().length());
            Form.Note namespaces = new Form.Note(
                    "Namespaces of " + object.label() + ": "
                            + String.join(", ", object.definition().namespaceNames()),
                    true);
            prompts.fill(
                    new Form(heading, verb, List.of(name, namespaces), () -> submit.apply(near.withName(name.get()))));
        });
    }
}
