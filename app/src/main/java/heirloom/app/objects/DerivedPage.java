package heirloom.app.objects;

import heirloom.app.highlight.Language;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.tabs.DisplayedValue;
import heirloom.app.tabs.EditorPage;
import heirloom.app.task.Failures;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.model.Bytes;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.outline.Symbol;
import heirloom.model.sdoc.DerivedText;
import heirloom.model.text.Words;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The text that an object derives from an SDoc attribute, for reading. It follows what is typed there. */
final class DerivedPage extends EditorPage {
    private final String name;
    private final Navigator navigator;
    private final LatestTask deriving = new LatestTask(Tasks.JAVAFX);
    private Optional<PerlObject> derivedFrom = Optional.empty();

    DerivedPage(SessionModel session, Address address, Navigator navigator, BooleanProperty wrapLines) {
        super(session, address, address.name(), navigator, wrapLines);
        this.name = address.name();
        this.navigator = navigator;
        editor.area().setEditable(false);
        setGraphic(Controls.icon(Symbol.GENERATED));
        model.load();
    }

    @Override
    protected boolean hasSubject() {
        return object().filter(object -> DerivedText.isDerived(object, name)).isPresent();
    }

    /** A stored attribute of this name gets a page of its own. */
    @Override
    protected boolean shows(Address other) {
        return super.shows(other) && hasSubject();
    }

    @Override
    protected Language languageOf(DisplayedValue value) {
        return Language.forExtension(model.file().extensionOf(name));
    }

    @Override
    protected String partName() {
        return name;
    }

    @Override
    protected void explain() {
        setTitle(
                name
                        + (hasNamesake()
                                ? " (" + session.snapshot().labelOf(address().definition()) + ")"
                                : ""),
                false);
        Optional<PerlObject> object = object();
        if (object.isEmpty() || object.equals(derivedFrom)) {
            return;
        }
        derivedFrom = object;
        String source = DerivedText.PREFIX + name;
        Node link = Controls.rigid(
                Controls.link("Open the Source", () -> navigator.show(address().withName(source))));
        deriving.run(
                () -> DisplayedValue.of(DerivedText.of(object.get(), name)),
                value -> {
                    display(value);
                    banner.say(
                            Feather.ZAP,
                            "Read-only: derived from " + source + "."
                                    + (value.folded() ? " Long lines are folded." : ""),
                            link);
                },
                failure -> {
                    display(DisplayedValue.of(Bytes.EMPTY));
                    banner.say(Feather.HELP_CIRCLE, Words.sentence(Failures.causeOf(Failures.explain(failure))), link);
                });
    }

    private void display(DisplayedValue value) {
        if (!value.value().equals(model.shown().value())) {
            model.display(value);
        }
    }

    private Optional<PerlObject> object() {
        return session.snapshot()
                .findOpen(address().definition())
                .filter(ObjectInfo.class::isInstance)
                .map(info -> ((ObjectInfo) info).definition());
    }
}
