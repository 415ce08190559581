package heirloom.app.tabs;

import heirloom.app.highlight.Language;
import heirloom.app.state.Address;
import heirloom.app.state.Job;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.state.OpenModule;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.model.Bytes;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Lookup;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.CallSite;
import heirloom.model.modules.ModuleFile;
import java.util.Optional;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;

/** The editor of a module's file, for all its classes. Its address is the member that it was last sent to. */
public final class SourcePage extends EditorPage {
    private final OpenModule module;
    private final Workbench workbench;
    private final Navigator navigator;

    SourcePage(Address address, OpenModule module, Workbench workbench, Navigator navigator) {
        super(address, ModuleFile.SOURCE, workbench);
        this.module = module;
        this.workbench = workbench;
        this.navigator = navigator;
        setTooltip(new Tooltip(module.path().toString()));
        setGraphic(Controls.icon(Feather.CODE));
        stored = module.content().bytes();
        load(stored);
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
    public void followCaret() {
        int caret = editor.area().getCaretPosition();
        boolean onWord = caret < editor.area().getLength()
                && Character.isJavaIdentifierPart(
                        editor.area().getText(caret, caret + 1).charAt(0));
        follow(onWord ? caret : Math.max(0, caret - 1));
    }

    @Override
    boolean shows(Address other) {
        return other.subject().file().equals(module) && !other.name().isEmpty();
    }

    @Override
    void load(Bytes value) {
        display(DisplayedValue.of(value), Language.forExtension(".pm"));
    }

    @Override
    void explain() {
        if (!module.subjects().contains(address.subject())) {
            module.subjects().stream().findFirst().ifPresent(first -> address = new Address(first, name));
        }
        setTitle(String.valueOf(module.path().getFileName()), module.unsaved().get());
        editor.area().setEditable(shown.isEditable() && !module.isOutside());
        if (!shown.isEditable()) {
            banner.say(Feather.INFO, shown.hindrance());
        } else if (module.isOutside()) {
            banner.say(Feather.LOCK, "Read-only: " + module.path() + " is outside what you opened.");
        } else if (module.isLocked()) {
            banner.say(Feather.LOCK, module.label() + " is read-only. Changes can be saved only to a copy.");
        } else {
            banner.clear();
        }
    }

    private void follow(int index) {
        int offset = shown.form()
                .flatMap(form -> form.encode(editor.area().getText(0, index)))
                .map(Bytes::length)
                .orElse(0);
        workbench.classes.whenCurrent(
                () -> module.classes().stream()
                        .findFirst()
                        .map(OpenClass::current)
                        .ifPresent(
                                any -> Job.run(() -> CallSite.at(any.module(), offset))
                                        .then(
                                                site -> site.ifPresentOrElse(
                                                        found -> go(any.hierarchy(), found),
                                                        () -> workbench.status.set(
                                                                "Only SUPER::name, $self->name, Class->name and a class's name can be followed")))));
    }

    private void go(Hierarchy hierarchy, CallSite site) {
        Optional<PerlClass> receiver =
                module.named(site.receiver()).map(OpenClass::current).or(() -> hierarchy.find(site.receiver()));
        if (receiver.isEmpty()) {
            workbench.status.set("No class " + site.receiver() + " is open, or loaded by one that is");
        } else if (site.method().isEmpty()) {
            navigator.showClass(receiver.get());
        } else {
            Lookup lookup = site.viaSuper()
                    ? receiver.get().lookUpSuper(site.method())
                    : receiver.get().lookUp(site.method());
            lookup.method().ifPresent(navigator::showMethod);
            workbench.status.set(lookup.result()
                    .map(result -> site.method() + " is " + result
                            + (lookup.method().isEmpty() ? ", which is built into Perl" : ""))
                    .orElse("No class has " + site.method() + "; searched " + String.join(", ", lookup.searched())));
        }
    }
}
