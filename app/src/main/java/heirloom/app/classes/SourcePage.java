package heirloom.app.classes;

import heirloom.app.highlight.Language;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.tabs.DisplayedValue;
import heirloom.app.tabs.EditorPage;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.model.document.OpenFile;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.text.LongPaths;
import heirloom.model.text.TextForm;
import java.time.Duration;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;

/** The editor of a module's file, for all its classes. Its address is the member that it was last sent to. */
final class SourcePage extends EditorPage {
    private static final int RESTING_MILLIS = 200;

    private int followedLine = 1;

    SourcePage(SessionModel session, Address address, Navigator navigator, BooleanProperty wrapLines) {
        super(session, address, ModuleFile.SOURCE, navigator, wrapLines);
        setTooltip(new Tooltip(model.file().path().toString()));
        setGraphic(Controls.icon(Feather.CODE));
        model.load();
        Runnable soon = Tasks.JAVAFX.debounced(Duration.ofMillis(RESTING_MILLIS), this::followLine);
        editor.area().currentParagraphProperty().addListener((observable, old, paragraph) -> soon.run());
    }

    @Override
    protected boolean shows(Address other) {
        return other.definition().file().equals(address().definition().file()) && !other.isWhole();
    }

    @Override
    protected Language languageOf(DisplayedValue value) {
        return Language.forExtension(".pm");
    }

    @Override
    protected String describe(TextForm form) {
        return model.file().document().current() instanceof ModuleFile module
                ? module.encoding().wideName().map(form::description).orElseGet(form::description)
                : form.description();
    }

    @Override
    protected String partName() {
        return model.file().label();
    }

    @Override
    protected void explain() {
        OpenFile<?> file = model.file();
        if (session.snapshot().find(address().definition()).isEmpty()) {
            session.snapshot().definitionsIn(file).stream()
                    .findFirst()
                    .ifPresent(first -> setAddress(new Address(first.id(), ModuleFile.SOURCE)));
        }
        setTitle(String.valueOf(file.path().getFileName()), session.isUnsaved(file));
        editor.area().setEditable(model.shown().isEditable() && !file.standing().outside());
        if (!model.shown().isEditable()) {
            banner.say(Feather.INFO, model.shown().hindrance());
        } else if (file.standing().outside()) {
            banner.say(
                    Feather.LOCK,
                    "Read-only: " + LongPaths.shortened(file.path().toString()) + " is outside what you opened.");
        } else if (file.isLocked()) {
            banner.say(Feather.LOCK, file.label() + " is read-only. Changes can be saved only to a copy.");
        } else {
            banner.clear();
        }
    }

    @Override
    protected void arriveAt(Destination.Location location) {
        super.arriveAt(location);
        followedLine = location().line();
    }

    /** Makes the method that the caret is in the page's address. Between methods, the last one stays. */
    private void followLine() {
        int line = location().line();
        if (line != followedLine && editor.area().isFocused()) {
            followedLine = line;
            session.snapshot()
                    .kind(ClassKind.class)
                    .addressAt(model.file().path(), line)
                    .filter(found -> !found.name().equals(ModuleFile.SOURCE)
                            || !found.definition().equals(address().definition()))
                    .ifPresent(found -> {
                        setAddress(found);
                        moved();
                    });
        }
    }
}
