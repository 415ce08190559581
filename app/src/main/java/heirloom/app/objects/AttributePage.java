package heirloom.app.objects;

import atlantafx.base.theme.Styles;
import heirloom.app.highlight.Language;
import heirloom.app.sdoc.SdocPane;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.settings.Preferences;
import heirloom.app.tabs.DisplayedValue;
import heirloom.app.tabs.EditorPage;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.objects.Compressed;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.outline.Symbol;
import heirloom.model.sdoc.DerivedText;
import heirloom.model.secrets.Secrets;
import heirloom.model.text.Names;
import java.util.Optional;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The editor of one attribute of an object. */
final class AttributePage extends EditorPage {
    private final String name;
    private final Navigator navigator;
    private final Optional<SdocPane> sdoc;
    private boolean overriding;
    private Optional<DisplayedValue> unpacked = Optional.empty();

    AttributePage(SessionModel session, Address address, Navigator navigator, Preferences preferences) {
        super(session, address, address.name(), navigator, preferences.wrapLines);
        this.name = address.name();
        this.navigator = navigator;
        sdoc = name.startsWith(DerivedText.PREFIX)
                ? Optional.of(new SdocPane(
                        editor,
                        preferences.showFormatted,
                        Names.local(name),
                        () -> navigator.show(address.withName(Names.local(name)))))
                : Optional.empty();
        model.load();
    }

    /** Returns the formatted view, if this is SDoc. */
    Optional<SdocPane> sdoc() {
        return sdoc.filter(any -> editor().isPresent());
    }

    @Override
    protected Node textView() {
        sdoc.ifPresent(
                pane -> pane.setLanguage(Language.forExtension(model.file().extensionOf(Names.local(name)))));
        return sdoc.isPresent() ? sdoc.get() : editor;
    }

    /** Says whether the editor is waiting for the user to agree to an override. */
    boolean awaitsOverride() {
        return !overriding
                && !model.hasDraft()
                && session.snapshot()
                        .member(address())
                        .filter(member -> member.status() == Member.Status.INHERITED)
                        .isPresent();
    }

    void override() {
        overriding = true;
        refresh();
        focus();
    }

    @Override
    protected Language languageOf(DisplayedValue value) {
        // Objects keep their web page among their Perl.
        boolean page = value.text().regionMatches(true, 0, "<html", 0, "<html".length());
        return Language.forExtension(
                page ? ".html" : model.file().extensionOf(isUnpacked() ? Names.local(name) : name));
    }

    @Override
    protected String partName() {
        return name;
    }

    @Override
    protected void explain() {
        ObjectInfo object = session.snapshot()
                .kind(ObjectKind.class)
                .object(address().definition())
                .orElseThrow();
        DisplayedValue shown = model.shown();
        Optional<Member> member = session.snapshot().member(address());
        setTitle(name + (hasNamesake() ? " (" + object.label() + ")" : ""), session.isUnsaved(address()));
        // An empty one has just been made, to paste a secret into.
        boolean locked = Secrets.isLocked(name) && shown.value().length() > 0;
        setGraphic(Controls.icon(
                locked ? Symbol.LOCKED : Symbol.of(member.map(Member::status).orElse(Member.Status.OWN))));
        Optional<Problem> obstacle = ObjectInternals.obstacle(object.definition());
        boolean editable =
                obstacle.isEmpty() && shown.isEditable() && !awaitsOverride() && !Compressed.holds(name) && !locked;
        editor.area().setEditable(editable || model.hasDraft());
        String origin = member.flatMap(Member::origin).orElse("");
        var parent = Controls.link(
                "Open in " + origin.replaceFirst(".*/", ""),
                () -> navigator.go(object.locateInParent(session.snapshot(), origin, name)));
        if (Compressed.holds(name)) {
            banner.say(
                    Feather.ARCHIVE,
                    isUnpacked() ? "Shown unpacked, for reading." : "Compressed with bzip2.",
                    Controls.button(isUnpacked() ? "Show as Stored" : "Show Unpacked", this::toggleUnpacked));
        } else if (locked) {
            banner.say(
                    Feather.LOCK,
                    "Locked: this is " + Names.local(name) + ", encrypted. "
                            + Secrets.howToRead(object.definition(), Names.local(name)));
        } else if (obstacle.isPresent()) {
            banner.say(Feather.X_OCTAGON, "Read-only: " + obstacle.get().message() + ".");
        } else if (!shown.isEditable()) {
            banner.say(Feather.INFO, shown.hindrance() + " To change it, use Export and Import in the Attribute menu.");
        } else if (awaitsOverride()) {
            banner.say(
                    Feather.ARROW_UP,
                    "Inherited from " + origin + ". Editing it here will override it in " + object.label() + ".",
                    Controls.rigid(parent),
                    Css.styled(Controls.button("Override", this::override), Styles.ACCENT, Styles.SMALL));
        } else if (Secrets.isEncrypted(object.definition(), name)) {
            banner.say(
                    Feather.UNLOCK, Secrets.besideSecret(name) + ". To change the secret, use the object's own shell.");
            banner.insist();
        } else if (model.file().isLocked()) {
            banner.say(Feather.LOCK, object.label() + " is locked (read-only). Changes can be saved only to a copy.");
        } else if (!origin.isEmpty()) {
            banner.say(Feather.GIT_BRANCH, "Overrides the version in " + origin + ".", Controls.rigid(parent));
        } else if (name.equals(PerlObject.FREE_DATA)) {
            banner.say(Feather.INFO, "Free data: the bytes at the end of the file, which the object can read.");
        } else {
            banner.clear();
        }
    }

    private boolean isUnpacked() {
        return unpacked.equals(Optional.of(model.shown()));
    }

    private void toggleUnpacked() {
        if (isUnpacked()) {
            model.load();
            refresh();
            return;
        }
        Bytes value = model.stored();
        Tasks.then(
                Tasks.JAVAFX.run(() -> DisplayedValue.of(Compressed.unpack(value))),
                inner -> {
                    unpacked = Optional.of(inner);
                    model.display(inner);
                    refresh();
                },
                failure -> banner.say(Feather.X_OCTAGON, "It cannot be unpacked: " + failure.getMessage()));
    }
}
