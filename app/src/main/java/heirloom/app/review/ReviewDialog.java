package heirloom.app.review;

import heirloom.app.dialog.Dialogs;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.proposal.Proposal;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;

/** Shows a proposal. It stays open, with the reason, until carrying that out succeeds. */
public final class ReviewDialog {
    private static final int MOST_NOTES = 4;

    private ReviewDialog() {}

    public static void show(Dialogs dialogs, ReviewViewModel review) {
        List<Node> content = new ArrayList<>();
        if (review.files() > 1) {
            content.add(Controls.label(review.files() + " files change together, as one step to undo."));
        }
        review.notes().stream()
                .limit(MOST_NOTES)
                .forEach(note -> content.add(Controls.paragraph(Words.sentence(note), Css.QUIET)));
        if (review.notes().size() > MOST_NOTES) {
            content.add(Controls.label("And " + (review.notes().size() - MOST_NOTES) + " more notes.", Css.QUIET));
        }
        if (review.rows().isEmpty()) {
            content.add(Controls.label(
                    review.offers().isEmpty() ? "They have the same attributes." : "No attribute changes."));
        } else {
            content.add(Controls.tall(new ReviewPane(review)));
        }
        Label reason = Controls.paragraph("", Css.ERROR);
        Controls.show(reason, false);
        content.add(reason);
        Dialog<ButtonType> dialog = dialogs.create(review.title(), content);
        Css.toggle(dialog.getDialogPane().getContent(), "wide", !review.rows().isEmpty());
        for (Proposal.Offer offer : review.offers()) {
            ButtonData role = offer.equals(review.offers().get(0)) ? ButtonData.OK_DONE : ButtonData.OTHER;
            Dialogs.addButton(dialog, offer.verb(), role, () -> review.accept(offer))
                    .disableProperty()
                    .bind(review.blocked);
        }
        dialog.getDialogPane().getButtonTypes().add(review.offers().isEmpty() ? ButtonType.CLOSE : ButtonType.CANCEL);
        review.finished.addListener((observable, old, finished) -> dialog.close());
        review.refusal.addListener((observable, old, text) -> Dialogs.explain(dialog, reason, text));
        dialog.show();
    }
}
