package heirloom.app.dialog;

import static heirloom.app.ui.Css.styled;

import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Form;
import heirloom.app.prompt.Prompts;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.text.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Questions, errors, small forms and file choosers. */
public final class Dialogs implements Prompts {
    private final Stage owner;
    private final DialogStack stack;
    private @Nullable File folder;

    public Dialogs(Stage owner) {
        this.owner = owner;
        stack = new DialogStack(owner);
    }

    @Override
    public void ask(String heading, String message, Choice... choices) {
        question(heading, message, choices).show();
    }

    @Override
    public void confirm(String heading, String message, Choice choice) {
        Dialog<ButtonType> dialog = question(heading, message, choice);
        DialogPane pane = dialog.getDialogPane();
        for (ButtonType type : pane.getButtonTypes()) {
            ((Button) pane.lookupButton(type)).setDefaultButton(type.equals(ButtonType.CANCEL));
        }
        dialog.show();
        pane.lookupButton(ButtonType.CANCEL).requestFocus();
    }

    private Dialog<ButtonType> question(String heading, String message, Choice... choices) {
        Dialog<ButtonType> dialog = create(heading, List.of(Controls.paragraph(message)));
        List<ButtonType> buttons = new ArrayList<>();
        for (Choice choice : choices) {
            buttons.add(new ButtonType(choice.text(), buttons.isEmpty() ? ButtonData.OK_DONE : ButtonData.OTHER));
        }
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        dialog.getDialogPane().getButtonTypes().add(choices.length == 0 ? ButtonType.OK : ButtonType.CANCEL);
        dialog.setOnHidden(event -> {
            int chosen = buttons.indexOf(dialog.getResult());
            if (chosen >= 0) {
                // Not later: a file chooser that opens from runLater stops all drawing until it closes.
                choices[chosen].action().run();
            }
        });
        return dialog;
    }

    @Override
    public void fill(Form form) {
        List<Node> nodes = new ArrayList<>();
        for (Form.Field field : form.fields()) {
            nodes.add(FormFields.nodeOf(field));
            if (field instanceof Form.Lines lines) {
                nodes.add(Controls.button(lines.button().text(), lines.button().action()));
            }
        }
        TextInputControl first = (TextInputControl) nodes.stream()
                .filter(TextInputControl.class::isInstance)
                .findFirst()
                .orElseThrow();
        form(form.heading(), form.verb(), nodes, first, form.submit());
        if (form.fields().get(nodes.indexOf(first)) instanceof Form.Line line) {
            first.selectRange(line.selectedFrom(), first.getLength());
        }
    }

    /** Shows a form that stays open, with the reason, until its submission succeeds. */
    public void form(
            String heading, String verb, List<Node> fields, Node first, Supplier<CompletableFuture<?>> submit) {
        Label reason = Controls.paragraph("", Css.ERROR, "form-error");
        List<Node> content = new ArrayList<>(fields);
        content.add(reason);
        Controls.show(reason, false);
        Dialog<ButtonType> dialog = create(heading, content);
        // A form whose content can grow is given room to.
        Css.toggle(dialog.getDialogPane().getContent(), "roomy", VBox.getVgrow(fields.get(0)) == Priority.ALWAYS);
        BooleanProperty working = new SimpleBooleanProperty();
        Runnable send = () -> {
            working.set(true);
            Tasks.then(submit.get(), result -> dialog.close(), failure -> {
                working.set(false);
                explain(dialog, reason, Words.sentence(Failures.explain(failure)));
                first.requestFocus();
            });
        };
        addButton(dialog, verb, ButtonData.OK_DONE, send).disableProperty().bind(working);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        dialog.show();
        first.requestFocus();
    }

    @Override
    public void pick(String heading, Map<String, Runnable> options) {
        TextField filter = Controls.searchField("Filter", Feather.FILTER);
        filter.setId("pick");
        Runnable[] confirm = new Runnable[1];
        ListView<String> list = styled(Controls.list(Dialogs::option, name -> confirm[0].run()), "picker");
        list.setAccessibleText(heading);
        VBox.setVgrow(list, Priority.ALWAYS);
        list.setPlaceholder(
                Controls.label(options.isEmpty() ? "Nothing that is open will do." : "Nothing matches.", Css.QUIET));
        Runnable refill = () -> {
            list.getItems()
                    .setAll(options.keySet().stream()
                            .filter(name -> Stream.of(filter.getText()
                                            .toLowerCase(Locale.ROOT)
                                            .split(" "))
                                    .allMatch(name.toLowerCase(Locale.ROOT)::contains))
                            .toList());
            list.getSelectionModel().selectFirst();
        };
        filter.textProperty().addListener((observable, old, text) -> refill.run());
        filter.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
                list.fireEvent(event);
                event.consume();
            }
        });
        refill.run();
        Dialog<ButtonType> dialog = create(heading, List.of(filter, list));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        Button ok = (Button) dialog.getDialogPane().lookupButton(ButtonType.OK);
        ok.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        confirm[0] = ok::fire;
        dialog.setOnHidden(event -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .map(options::get)
                .filter(action -> ButtonType.OK.equals(dialog.getResult()))
                .ifPresent(Runnable::run));
        dialog.show();
        filter.requestFocus();
    }

    /** What follows a tab is set to the right. */
    private static Node option(String text) {
        String[] parts = text.split("\t", 2);
        HBox row = new HBox(
                Controls.label(parts[0]),
                Controls.spacer(),
                Controls.rigid(Controls.label(parts.length > 1 ? parts[1] : "", Css.QUIET)));
        return styled(row, "row", "option");
    }

    /** Makes the choosers start in this file's folder. */
    public void startBeside(Path file) {
        folder = file.toAbsolutePath().resolveSibling("").toFile();
    }

    @Override
    public List<Path> chooseFiles(String title) {
        List<File> files = stack.showChooser(chooser(title)::showOpenMultipleDialog);
        return files == null ? List.of() : files.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> chooseFile(String title) {
        return Optional.ofNullable(stack.showChooser(chooser(title)::showOpenDialog))
                .map(File::toPath);
    }

    @Override
    public Optional<Path> chooseTarget(String title, String name) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(name);
        return Optional.ofNullable(stack.showChooser(chooser::showSaveDialog)).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startingFolder());
        return Optional.ofNullable(stack.showChooser(chooser::showDialog)).map(File::toPath);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startingFolder());
        return chooser;
    }

    private @Nullable File startingFolder() {
        return folder != null && folder.isDirectory() ? folder : null;
    }

    public Dialog<ButtonType> create(String heading, List<Node> content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        stack.makeModal(dialog);
        dialog.getDialogPane().getStylesheets().addAll(owner.getScene().getStylesheets());
        dialog.setTitle("Heirloom");
        // Under some X11 window managers, a window of fixed size can open in the screen's corner.
        dialog.setResizable(true);
        // A list would keep this key to itself.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && event.getTarget() instanceof ListView<?>) {
                dialog.close();
            }
        });
        VBox box = styled(new VBox(Controls.paragraph(heading, Css.HEADING)), "dialog-body");
        box.getChildren().addAll(content);
        dialog.getDialogPane().setContent(box);
        dialog.setOnShowing(event -> {
            DialogPane pane = dialog.getDialogPane();
            pane.applyCss();
            Stage stage = (Stage) pane.getScene().getWindow();
            Placement.placeDialog(stage, pane, owner);
            // A field that closed with the focus would blink for ever, and so keep the dialog in memory.
            stage.addEventHandler(WindowEvent.WINDOW_HIDING, hiding -> pane.requestFocus());
        });
        return dialog;
    }

    /** Adds a button that does not close the dialog. */
    public static Button addButton(Dialog<ButtonType> dialog, String text, ButtonData role, Runnable action) {
        ButtonType type = new ButtonType(text, role);
        dialog.getDialogPane().getButtonTypes().add(type);
        Button button = (Button) dialog.getDialogPane().lookupButton(type);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
        return button;
    }

    /** Shows in an open dialog why it stays open, and makes room for that. */
    public static void explain(Dialog<?> dialog, Label label, String reason) {
        label.setText(reason);
        Controls.show(label, true);
        DialogPane pane = dialog.getDialogPane();
        pane.applyCss();
        if (dialog.isShowing()) {
            Placement.growToFit((Stage) pane.getScene().getWindow(), pane);
        }
    }
}
