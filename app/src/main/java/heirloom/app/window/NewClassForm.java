package heirloom.app.window;

import static heirloom.app.ui.Css.styled;

import heirloom.app.editor.CodeEditor;
import heirloom.app.highlight.Language;
import heirloom.app.state.Job;
import heirloom.app.state.LatestTask;
import heirloom.app.state.OpenClass;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.RefusedException;
import heirloom.model.classes.Library;
import heirloom.model.modules.ModuleFile;
import heirloom.model.scaffold.NewClass;
import heirloom.model.scaffold.Shape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks what a new class should be, shows it as it would be written, and writes it. */
final class NewClassForm {
    private final Workbench workbench;
    private final Dialogs dialogs;
    private final TextField folder = Controls.growing(Controls.field("library-folder", "", "The lib folder"));
    private final TextField name = Controls.field("class-name", "", "Zoo::Keeper");
    private final TextField fields = Controls.field("fields", "", "name age");
    private final TextField parents = Controls.field("parents", "", "None");
    private final ComboBox<String> shape = new ComboBox<>();
    private final Label meaning = Controls.paragraph("", Css.QUIET);
    private final CheckBox counted = new CheckBox("Count its instances");
    private final CodeEditor preview = new CodeEditor("Preview", new SimpleBooleanProperty(false));
    private final Label obstacle = Controls.paragraph("", Css.QUIET, "placeholder-text");
    private final LatestTask jobs = new LatestTask();

    NewClassForm(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        this.dialogs = dialogs;
    }

    void show(Optional<OpenClass> parent, Consumer<List<Path>> open) {
        Stream.concat(workbench.selectedClass().map(OpenClass::file).stream(), workbench.modules().stream())
                .filter(module -> !module.isOutside())
                .findFirst()
                .map(module -> module.content().root())
                .or(() -> workbench.selectedObject().map(object -> object.path().resolveSibling("lib")))
                .ifPresent(root -> folder.setText(root.toString()));
        parent.ifPresent(one -> parents.setText(one.current().name()));
        shape.getItems().add("As its parent, or a hash");
        Stream.of(Shape.values()).map(Shape::word).forEach(shape.getItems()::add);
        shape.getSelectionModel().selectFirst();
        shape.setAccessibleText("Shape");
        shape.setMaxWidth(Double.MAX_VALUE);
        preview.area().setEditable(false);
        preview.area().setFocusTraversable(false);
        Runnable soon = Controls.debounced(120, this::refresh);
        Stream.of(
                        folder.textProperty(),
                        name.textProperty(),
                        fields.textProperty(),
                        parents.textProperty(),
                        shape.valueProperty(),
                        counted.selectedProperty())
                .forEach(part -> part.addListener((InvalidationListener) observable -> soon.run()));
        Button browse = Controls.iconButton(
                Feather.FOLDER,
                "Choose the folder",
                () -> dialogs.chooseFolder("The Library's Folder")
                        .ifPresent(chosen -> folder.setText(chosen.toString())));
        VBox left = styled(
                new VBox(
                        Controls.label("Name"),
                        name,
                        Controls.label("Fields"),
                        fields,
                        Controls.label("Parents"),
                        parents,
                        Controls.label("Shape"),
                        shape,
                        meaning,
                        counted,
                        Controls.label("In"),
                        styled(new HBox(folder, browse), "row")),
                "form-column");
        HBox both =
                styled(new HBox(left, Controls.growing(styled(new StackPane(preview, obstacle), "review"))), "new-class");
        VBox.setVgrow(both, Priority.ALWAYS);
        refresh();
        dialogs.form(
                parent.map(one -> "New subclass of " + one.current().name()).orElse("New class"),
                "Create",
                List.of(both),
                name,
                () -> {
                    Callable<ModuleFile> plan = plan();
                    return Job.run(() -> workbench.workspace().create(plan.call()))
                            .then(made -> open.accept(List.of(made.path())));
                });
    }

    private Optional<Shape> chosenShape() {
        return Stream.of(Shape.values())
                .filter(one -> one.word().equals(shape.getValue()))
                .findFirst();
    }

    private void refresh() {
        meaning.setText(chosenShape().map(Shape::meaning).orElse(""));
        Controls.show(meaning, chosenShape().isPresent());
        Callable<ModuleFile> plan = plan();
        Library library = workbench.classes.asLibrary();
        jobs.run(() -> {
                    ModuleFile module = plan.call();
                    return Map.entry(module, NewClass.caveat(module, library));
                })
                .then(planned -> {
                    ModuleFile module = planned.getKey();
                    planned.getValue().ifPresent(caveat -> {
                        meaning.setText(Dialogs.sentence(caveat));
                        Controls.show(meaning, true);
                    });
                    preview.load(module.bytes().toString(), Language.forExtension(".pm"));
                    preview.area().moveTo(0);
                    preview.setVisible(true);
                    obstacle.setText("");
                })
                .orElse(failure -> {
                    preview.setVisible(false);
                    obstacle.setText(
                            name.getText().isBlank()
                                    ? "Give the class a name, and it is shown here."
                                    : Dialogs.sentence(Job.explain(failure)));
                });
    }

    private Callable<ModuleFile> plan() {
        NewClass wanted = new NewClass(
                name.getText().strip(), words(fields), words(parents), chosenShape(), counted.isSelected());
        String place = folder.getText().strip();
        Library library = workbench.classes.asLibrary();
        return () -> {
            if (!Path.of(place).isAbsolute()) {
                throw new RefusedException(Path.of(place), "choose the folder of the class's library");
            } else if (Files.exists(wanted.fileIn(Path.of(place)))) {
                throw new RefusedException(Path.of(place), wanted.fileIn(Path.of(place)) + " already exists");
            }
            return wanted.write(Path.of(place), library);
        };
    }

    private static List<String> words(TextField field) {
        return Pattern.compile("[\\s,]+")
                .splitAsStream(field.getText())
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
