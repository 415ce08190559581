package heirloom.app.classes;

import heirloom.app.highlight.Language;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.tabs.DisplayedValue;
import heirloom.app.tabs.EditorPage;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.model.Bytes;
import heirloom.model.document.OpenFile;
import heirloom.model.kind.classes.CallTarget;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.text.TextForm;
import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;

/** The editor of a module's file, for all its classes. Its address is the member that it was last sent to. */
final class SourcePage extends EditorPage {
    private final Navigator navigator;

    SourcePage(SessionModel session, Address address, Navigator navigator, BooleanProperty wrapLines) {
        super(session, address, ModuleFile.SOURCE, wrapLines);
        this.navigator = navigator;
        setTooltip(new Tooltip(model.file().path().toString()));
        setGraphic(Controls.icon(Feather.CODE));
        model.load();
        editor.area().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.isShortcutDown() && event.getButton() == MouseButton.PRIMARY) {
                editor.area()
                        .hit(event.getX(), event.getY())
                        .getCharacterIndex()
                        .ifPresent(this::follow);
            }
        });
    }

    /** Goes to the method or class that the caret is on. */
    void followCaret() {
        int caret = editor.area().getCaretPosition();
        boolean onWord = caret < editor.area().getLength()
                && Character.isJavaIdentifierPart(
                        editor.area().getText(caret, caret + 1).charAt(0));
        follow(onWord ? caret : Math.max(0, caret - 1));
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
            banner.say(Feather.LOCK, "Read-only: " + file.path() + " is outside what you opened.");
        } else if (file.isLocked()) {
            banner.say(Feather.LOCK, file.label() + " is read-only. Changes can be saved only to a copy.");
        } else {
            banner.clear();
        }
    }

    private void follow(int index) {
        int offset = model.shown()
                .form()
                .flatMap(form -> form.encode(editor.area().getText(0, index)))
                .map(Bytes::length)
                .orElse(0);
        Path module = model.file().path();
        Tasks.then(
                session.call(present ->
                        CallTarget.at(present.snapshot().kind(ClassKind.class).hierarchy(), module, offset)),
                target -> {
                    target.destination().ifPresent(navigator::go);
                    if (!target.remark().isEmpty()) {
                        navigator.go(new Destination.Nowhere(target.remark()));
                    }
                });
    }
}
