package heirloom.app.dialog;

import heirloom.app.prompt.Form;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;

/** Makes the controls of a {@link Form}. */
final class FormFields {
    private FormFields() {}

    static Node nodeOf(Form.Field field) {
        if (field instanceof Form.Line line) {
            TextField text = Controls.field(line.id(), "", line.prompt());
            text.textProperty().bindBidirectional(line.text());
            return text;
        } else if (field instanceof Form.Lines lines) {
            TextArea text = new TextArea();
            text.setId(lines.id());
            text.setAccessibleText(lines.name());
            text.setPrefRowCount(8);
            text.textProperty().bindBidirectional(lines.text());
            return text;
        } else if (field instanceof Form.Suggestions suggestions) {
            ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(suggestions.options()));
            box.setEditable(true);
            box.setAccessibleText(suggestions.name());
            box.setValue(suggestions.text().get());
            box.getEditor().textProperty().bindBidirectional(suggestions.text());
            return box;
        } else if (field instanceof Form.Flag flag) {
            CheckBox box = new CheckBox(flag.text());
            box.selectedProperty().bindBidirectional(flag.on());
            return box;
        }
        Form.Note note = (Form.Note) field;
        return note.quiet() ? Controls.paragraph(note.text(), Css.QUIET) : Controls.paragraph(note.text());
    }
}
