package heirloom.app.tabs;

import atlantafx.base.theme.Styles;
import heirloom.app.highlight.Language;
import heirloom.app.state.Address;
import heirloom.app.state.Job;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.objects.Compressed;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;

/** The editor of one attribute of an object. */
public final class MemberPage extends EditorPage {
    private final OpenObject object;
    private final Navigator navigator;
    private boolean overriding;
    private boolean unpacked;

    MemberPage(Address address, Workbench workbench, Navigator navigator) {
        super(address, address.name(), workbench);
        this.object = address.object();
        this.navigator = navigator;
        stored = object.value(name).orElse(Bytes.EMPTY);
        load(stored);
    }

    /** Says whether the editor is waiting for the user to agree to an override. */
    public boolean awaitsOverride() {
        return !overriding
                && !hasDraft()
                && address.member()
                        .filter(member -> member.status() == Member.Status.INHERITED)
                        .isPresent();
    }

    public void override() {
        overriding = true;
        refresh();
        focus();
    }

    @Override
    void load(Bytes value) {
        unpacked = false;
        display(DisplayedValue.of(value), name);
    }

    @Override
    void explain() {
        Optional<Member> member = address.member();
        setTitle(name, object.isUnsaved(name));
        setGraphic(Controls.icon(member.map(Member::status).orElse(Member.Status.OWN)));
        Optional<Problem> obstacle = ObjectInternals.obstacle(object.current());
        boolean editable = obstacle.isEmpty() && shown.isEditable() && !awaitsOverride() && !Compressed.holds(name);
        editor.area().setEditable(editable || hasDraft());
        String origin = member.flatMap(Member::origin).orElse("");
        var parent =
                Controls.link("Open in " + origin.replaceFirst(".*/", ""), () -> navigator.showInParent(address, origin));
        if (Compressed.holds(name)) {
            banner.say(
                    Feather.ARCHIVE,
                    unpacked ? "Shown unpacked, for reading." : "Compressed with bzip2.",
                    Controls.button(unpacked ? "Show as Stored" : "Show Unpacked", this::toggleUnpacked));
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
        } else if (object.isLocked()) {
            banner.say(Feather.LOCK, object.label() + " is locked (read-only). Changes can be saved only to a copy.");
        } else if (!origin.isEmpty()) {
            banner.say(Feather.GIT_BRANCH, "Overrides the version in " + origin + ".", Controls.rigid(parent));
        } else if (name.equals(PerlObject.FREE_DATA)) {
            banner.say(Feather.INFO, "Free data: the bytes at the end of the file, which the object can read.");
        } else {
            banner.clear();
        }
    }

    private void display(DisplayedValue next, String attribute) {
        // Objects keep their web page among their Perl.
        boolean page = next.text().regionMatches(true, 0, "<html", 0, "<html".length());
        display(
                next,
                Language.forExtension(page ? ".html" : ObjectInternals.extensionFor(object.current(), attribute)));
    }

    private void toggleUnpacked() {
        Bytes value = stored;
        if (unpacked) {
            load(value);
            refresh();
            return;
        }
        Job.run(() -> DisplayedValue.of(Compressed.unpack(value)))
                .then(inner -> {
                    unpacked = true;
                    display(inner, Names.local(name));
                    refresh();
                })
                .orElse(failure -> banner.say(Feather.X_OCTAGON, "It cannot be unpacked: " + failure.getMessage()));
    }
}
