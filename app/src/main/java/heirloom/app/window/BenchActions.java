package heirloom.app.window;

import heirloom.app.bench.BenchPane;
import heirloom.app.state.BenchViewModel;
import heirloom.app.state.Job;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.model.RefusedException;
import heirloom.model.classes.PerlClass;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.runtime.Bench;
import heirloom.model.runtime.BenchReply;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** Running a class's code, once there is Perl, trust, and a saved file. */
record BenchActions(Workbench workbench, BenchViewModel bench, RunActions runs, Navigator navigator, Runnable showBench)
        implements BenchPane.Requests {
    private static final String HINT = "Arguments, in Perl. They can use the names on the bench.";

    BenchActions {
        bench.onOffer(showBench);
    }

    void construct(OpenClass subject) {
        runs.whenReady(subject.file(), () -> {
            PerlClass one = subject.current();
            TextField name = Controls.field("instance-name", bench.nameFor(one.name()), "");
            askForConstructor(
                    one,
                    "New instance of " + one.name(),
                    "Create",
                    List.of(Controls.label("Name on the bench"), name),
                    (constructor, arguments) -> {
                        String chosen = name.getText().strip().replaceFirst("^\\$", "");
                        if (!Bench.isName(chosen) || !bench.isFree(chosen)) {
                            return Optional.of("the name must be free, and start with a small letter, as in "
                                    + bench.nameFor(one.name()));
                        }
                        bench.construct(one, constructor, arguments, chosen);
                        return Optional.empty();
                    });
        });
    }

    void testEmptySubclass(OpenClass subject) {
        runs.whenReady(
                subject.file(),
                () -> askForConstructor(
                        subject.current(),
                        "Construct an empty subclass of " + subject.current().name(),
                        "Test",
                        List.of(),
                        (constructor, arguments) -> {
                            bench.testEmptySubclass(subject.current(), constructor, arguments);
                            return Optional.empty();
                        }));
    }

    void confirm(OpenClass subject) {
        runs.whenReady(subject.file(), () -> {
            showBench.run();
            bench.confirm(subject.current());
        });
    }

    @Override
    public void call(String instance, String className, String method) {
        TextField arguments = Controls.field("arguments", "", "");
        runs.dialogs()
                .form(
                        "Call $" + instance + "->" + method,
                        "Call",
                        List.of(Controls.paragraph(HINT), arguments),
                        arguments,
                        () -> {
                            bench.call(instance, className, method, arguments.getText());
                            return Job.run(() -> method);
                        });
    }

    /** An expression runs in the library that the bench is using, or else in the selected class's. */
    @Override
    public void evaluate(String code) {
        bench.near()
                .ifPresentOrElse(
                        module -> bench.evaluate(module, code),
                        () -> workbench
                                .selectedClass()
                                .map(OpenClass::file)
                                .or(() -> workbench.modules().stream().findFirst())
                                .ifPresentOrElse(
                                        module -> runs.whenReady(module, () -> bench.evaluate(module.content(), code)),
                                        () -> runs.dialogs()
                                                .ask(
                                                        "No class is open",
                                                        "The bench runs Perl in a library's folder. Open a module or a lib folder first.")));
    }

    @Override
    public void show(BenchReply.Place place) {
        Job.run(() -> ModuleFile.parse(place.file(), ObjectFiles.bytes(place.file())))
                .then(module -> workbench.withModule(module, open -> navigator.showLine(open.path(), place.line())))
                .orElse(failure -> runs.dialogs().failed("The line cannot be shown", failure));
    }

    /** The action gives the reason why it cannot start, if there is one. */
    private void askForConstructor(
            PerlClass one,
            String heading,
            String verb,
            List<Node> more,
            BiFunction<String, String, Optional<String>> action) {
        ComboBox<String> constructor = new ComboBox<>(FXCollections.observableArrayList(one.constructors()));
        constructor.setEditable(true);
        constructor
                .getEditor()
                .setText(constructor.getItems().stream().findFirst().orElse("new"));
        constructor.setAccessibleText("Constructor");
        TextField arguments = Controls.field("arguments", "", "name => 'Rex'");
        List<Node> fields =
                new ArrayList<>(List.of(Controls.label("Constructor"), constructor, Controls.paragraph(HINT), arguments));
        fields.addAll(more);
        runs.dialogs().form(heading, verb, fields, arguments, () -> {
            Optional<String> refusal =
                    action.apply(constructor.getEditor().getText().strip(), arguments.getText());
            showBench.run();
            return Job.run(() -> {
                if (refusal.isPresent()) {
                    throw new RefusedException(one.file(), refusal.get());
                }
                return verb;
            });
        });
    }
}
