package heirloom.app.classes;

import static heirloom.app.ui.Css.styled;

import heirloom.app.dialog.Dialogs;
import heirloom.app.editor.CodeEditor;
import heirloom.app.highlight.Language;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.scaffold.Shape;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks what a new class should be, beside its source. */
public final class NewClassDialog {
    private NewClassDialog() {}

    public static void show(Dialogs dialogs, NewClassViewModel model) {
        TextField name = field("class-name", model.name, "Zoo::Keeper");
        CheckBox counted = new CheckBox("Count its instances");
        counted.selectedProperty().bindBidirectional(model.counted);
        Label remark = Controls.paragraph("", Css.QUIET);
        remark.textProperty().bind(model.remark);
        remark.visibleProperty().bind(model.remark.isNotEmpty());
        remark.managedProperty().bind(remark.visibleProperty());
        Button browse = Controls.iconButton(
                Feather.FOLDER,
                "Choose the folder",
                () -> dialogs.chooseFolder("The Library's Folder")
                        .ifPresent(chosen -> model.folder.set(chosen.toString())));
        VBox left = new VBox(
                Controls.label("Name"),
                name,
                Controls.label("Fields"),
                field("fields", model.fields, "name age"),
                Controls.label("Parents"),
                field("parents", model.parents, "None"),
                Controls.label("Shape"),
                shapes(model),
                remark,
                counted,
                Controls.label("In"),
                styled(
                        new HBox(Controls.growing(field("library-folder", model.folder, "The lib folder")), browse),
                        "row"));
        HBox both = styled(new HBox(styled(left, "form-column"), Controls.growing(preview(model))), "new-class");
        dialogs.form(model.heading, "Create", List.of(Controls.tall(both)), name, model::create);
    }

    private static Node shapes(NewClassViewModel model) {
        ComboBox<String> box = new ComboBox<>();
        box.getItems().add("As its parent, or a hash");
        Stream.of(Shape.values()).map(Shape::word).forEach(box.getItems()::add);
        box.getSelectionModel().selectFirst();
        box.setAccessibleText("Shape");
        box.setMaxWidth(Double.MAX_VALUE);
        model.shape.bind(box.valueProperty()
                .map(word -> Stream.of(Shape.values())
                        .filter(shape -> shape.word().equals(word))
                        .findFirst()));
        return box;
    }

    private static Node preview(NewClassViewModel model) {
        CodeEditor preview = new CodeEditor("Preview", new SimpleBooleanProperty(false));
        preview.area().setEditable(false);
        preview.area().setFocusTraversable(false);
        preview.visibleProperty().bind(model.source.isNotEmpty());
        model.source.addListener((observable, old, source) -> {
            preview.load(source, Language.forExtension(".pm"));
            preview.area().moveTo(0);
        });
        Label obstacle = Controls.paragraph("", Css.QUIET, "placeholder-text");
        obstacle.textProperty().bind(model.obstacle);
        return styled(new StackPane(preview, obstacle), "review");
    }

    private static TextField field(String id, StringProperty text, String prompt) {
        TextField field = Controls.field(id, "", prompt);
        field.textProperty().bindBidirectional(text);
        return field;
    }
}
