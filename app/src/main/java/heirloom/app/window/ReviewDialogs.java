package heirloom.app.window;

import heirloom.app.highlight.Language;
import heirloom.app.review.BulkPane;
import heirloom.app.review.Review;
import heirloom.app.review.ReviewPane;
import heirloom.app.state.BulkUpdate;
import heirloom.app.state.BulkUpdate.Outcome;
import heirloom.app.state.Job;
import heirloom.app.state.OpenFile;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Bytes;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The dialogs that show a plan before it is carried out. */
record ReviewDialogs(Dialogs dialogs) {
    private static final int MOST_NOTES = 4;

    /** A way to carry a review out, given the user's choices. */
    record Action(String verb, Function<Map<String, Optional<Bytes>>, Job<?>> run) {}

    /** Stays open, with the reason, until an action succeeds. With no actions it only shows. */
    void review(Review review, OpenFile<?> subject, Action... actions) {
        Object version = subject.content();
        ReviewPane pane = new ReviewPane(
                review,
                name -> Language.forExtension(
                        version instanceof PerlObject object ? ObjectInternals.extensionFor(object, name) : ".pm"));
        Label reason = Controls.paragraph("", Css.ERROR);
        Controls.show(reason, false);
        List<Node> content = new ArrayList<>();
        review.notes().stream()
                .limit(MOST_NOTES)
                .forEach(note -> content.add(Controls.paragraph(Dialogs.sentence(note), Css.QUIET)));
        if (review.notes().size() > MOST_NOTES) {
            content.add(Controls.label("And " + (review.notes().size() - MOST_NOTES) + " more notes.", Css.QUIET));
        }
        content.add(
                review.entries().isEmpty()
                        ? Controls.label(actions.length == 0 ? "They have the same attributes." : "No attribute changes.")
                        : pane);
        content.add(reason);
        VBox.setVgrow(pane, Priority.ALWAYS);
        Dialog<ButtonType> dialog = dialogs.create(review.title(), content);
        Css.toggle(
                dialog.getDialogPane().getContent(), "wide", !review.entries().isEmpty());
        SimpleBooleanProperty working = new SimpleBooleanProperty();
        BooleanBinding blocked = pane.undecided().or(working);
        for (Action action : actions) {
            Button button = add(
                    dialog,
                    action.verb(),
                    action.equals(actions[0]) ? ButtonData.OK_DONE : ButtonData.OTHER,
                    pressed -> {
                        working.set(true);
                        action.run()
                                .apply(pane.choices())
                                .then(result -> dialog.close())
                                .orElse(failure -> {
                                    working.set(false);
                                    reason.setText(Dialogs.sentence(Job.explain(failure)));
                                    Controls.show(reason, true);
                                    Dialogs.growToFit(dialog);
                                });
                    });
            button.disableProperty().bind(blocked);
        }
        dialog.getDialogPane().getButtonTypes().add(actions.length == 0 ? ButtonType.CLOSE : ButtonType.CANCEL);
        dialog.show();
    }

    void bulk(String title, BulkUpdate update) {
        BulkPane pane = new BulkPane(update);
        VBox.setVgrow(pane, Priority.ALWAYS);
        Dialog<ButtonType> dialog = dialogs.create(title, List.of(pane));
        dialog.getDialogPane().getContent().getStyleClass().add("medium");
        add(dialog, "Update and Save", ButtonData.OK_DONE, button -> update.apply())
                .disableProperty()
                .bind(idleWith(update, Outcome.PLANNED).not());
        add(dialog, "Undo All", ButtonData.LEFT, button -> update.undo())
                .disableProperty()
                .bind(idleWith(update, Outcome.CHANGED).not());
        add(dialog, "Accept New Parents", ButtonData.LEFT, button -> update.acceptNewParents())
                .disableProperty()
                .bind(update.busy.or(update.canAccept.not()));
        add(dialog, "Stop", ButtonData.OTHER, button -> update.cancel())
                .disableProperty()
                .bind(update.busy.not());
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        // It stays until the user can be told what was changed.
        dialog.setOnCloseRequest(event -> {
            if (update.busy.get()) {
                update.cancel();
                event.consume();
            }
        });
        dialog.show();
        update.plan();
    }

    private static BooleanBinding idleWith(BulkUpdate update, Outcome outcome) {
        return Bindings.createBooleanBinding(
                () -> !update.busy.get() && update.count(outcome) > 0, update.busy, update.rows);
    }

    /** Adds a button that does not close the dialog. */
    static Button add(Dialog<ButtonType> dialog, String text, ButtonData role, Consumer<Button> action) {
        ButtonType type = new ButtonType(text, role);
        dialog.getDialogPane().getButtonTypes().add(type);
        Button button = (Button) dialog.getDialogPane().lookupButton(type);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.accept(button);
        });
        return button;
    }
}
