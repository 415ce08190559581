package heirloom.app.bench;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Form;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.trust.TrustViewModel;
import heirloom.model.RefusedException;
import heirloom.model.classes.PerlClass;
import heirloom.model.kind.classes.ClassInfo;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.runtime.Bench;
import heirloom.model.runtime.BenchReply;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Running a class's code, once there is Perl, trust, and a saved file. */
public record BenchActions(
        SessionModel session,
        Selection selection,
        Prompts prompts,
        Navigator navigator,
        TrustViewModel trust,
        BenchViewModel bench) {
    private static final Form.Note HINT = new Form.Note("Arguments, in Perl. They can use the names on the bench.");

    private interface Constructing {
        void with(String constructor, String arguments) throws RefusedException;
    }

    public void register(CommandRegistry commands) {
        Supplier<Optional<ClassInfo>> selected = () -> selection.definition(ClassInfo.class);
        commands.add("bench.new-instance", "New Instance\u2026", "F8")
                .on(selected, info -> whenRunnable(info, this::construct));
        commands.add("bench.empty-subclass", "Empty Subclass Test\u2026", "Shift+F8")
                .on(
                        selected,
                        info -> whenRunnable(
                                info,
                                one -> askForConstructor(
                                        one,
                                        "Construct an empty subclass of " + one.name(),
                                        "Test",
                                        List.of(),
                                        (constructor, arguments) ->
                                                bench.testEmptySubclass(one, constructor, arguments))));
        commands.add("bench.confirm", "Confirm with Perl", "Shift+F9")
                .on(
                        selected,
                        info -> whenRunnable(info, one -> {
                            bench.reveal();
                            bench.confirm(one.name(), List.of(one));
                        }));
        commands.add("bench.confirm-library", "Confirm Library with Perl", "")
                .on(this::anyClass, info -> whenRunnable(info, this::confirmLibrary));
    }

    /** Asks for a method's arguments, and calls it. */
    public void call(String instance, String className, String method) {
        Form.Line arguments = new Form.Line("arguments", "", "");
        prompts.fill(new Form("Call $" + instance + "->" + method, "Call", List.of(HINT, arguments), () -> {
            bench.call(instance, className, method, arguments.get());
            return CompletableFuture.completedFuture(method);
        }));
    }

    /** An expression runs in the library that the bench is using, or else in the selected class's. */
    public void evaluate(String code) {
        Optional<ClassInfo> any = anyClass();
        if (bench.near().isPresent()) {
            bench.evaluate(bench.near().get(), code);
        } else if (any.isPresent()) {
            whenRunnable(any.get(), one -> bench.evaluate(one.module(), code));
        } else {
            prompts.ask(
                    "No class is open",
                    "The bench runs Perl in a library's folder. Open a module or a lib folder first.");
        }
    }

    /** Shows a line that Perl has named, after opening its file for reading if need be. */
    public void show(BenchReply.Place place) {
        prompts.report(
                "The line cannot be shown",
                session.call(present ->
                        present.open(present.snapshot().kind(ClassKind.class).format(), place.file(), true)),
                key -> session.snapshot().file(key).ifPresent(file -> navigator.showLine(file.path(), place.line())));
    }

    /** Returns the selected class, or else the first that is open. */
    private Optional<ClassInfo> anyClass() {
        return selection
                .definition(ClassInfo.class)
                .or(() -> session.snapshot().definitions().stream()
                        .filter(ClassInfo.class::isInstance)
                        .map(ClassInfo.class::cast)
                        .findFirst());
    }

    private void confirmLibrary(PerlClass member) {
        Path root = member.module().root();
        bench.reveal();
        bench.confirm(
                "the open classes of " + root,
                session.snapshot().kind(ClassKind.class).classesFrom(root));
    }

    /** Hands on the class as it is by then, as it may have been saved meanwhile. */
    private void whenRunnable(ClassInfo info, Consumer<PerlClass> run) {
        session.snapshot()
                .fileOf(info.id())
                .ifPresent(file -> trust.whenRunnable(
                        file,
                        () -> run.accept(session.snapshot()
                                .kind(ClassKind.class)
                                .perlClass(info.id())
                                .orElse(info)
                                .definition())));
    }

    private void construct(PerlClass one) {
        Form.Line name = new Form.Line("instance-name", "", bench.nameFor(one.name()));
        askForConstructor(
                one,
                "New instance of " + one.name(),
                "Create",
                List.of(new Form.Note("Name on the bench"), name),
                (constructor, arguments) -> {
                    String chosen = name.get().strip().replaceFirst("^\\$", "");
                    if (!Bench.isName(chosen) || !bench.isFree(chosen)) {
                        throw new RefusedException(
                                one.file(),
                                "the name must be free, and start with a small letter, as in "
                                        + bench.nameFor(one.name()));
                    }
                    bench.construct(one, constructor, arguments, chosen);
                });
    }

    private void askForConstructor(
            PerlClass one, String heading, String verb, List<Form.Field> more, Constructing action) {
        StringProperty constructor =
                new SimpleStringProperty(one.constructors().stream().findFirst().orElse("new"));
        Form.Line arguments = new Form.Line("arguments", "name => 'Rex'", "");
        List<Form.Field> fields = new ArrayList<>(List.of(
                new Form.Note("Constructor"),
                new Form.Suggestions("Constructor", one.constructors(), constructor),
                HINT,
                arguments));
        fields.addAll(more);
        prompts.fill(new Form(heading, verb, fields, () -> {
            try {
                action.with(constructor.get().strip(), arguments.get());
                bench.reveal();
                return CompletableFuture.completedFuture(verb);
            } catch (RefusedException e) {
                return CompletableFuture.failedFuture(e);
            }
        }));
    }
}
