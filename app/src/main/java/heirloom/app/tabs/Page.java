package heirloom.app.tabs;

import heirloom.app.session.SessionModel;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;

/** A tab that shows one address, and follows its file. */
public abstract class Page extends Tab {
    protected final SessionModel session;

    private Address address;
    private Runnable moved = () -> {};

    /** Makes the page of a location, if that is of the kind which it knows. */
    public interface Factory {
        Optional<Page> create(DefinitionInfo info, Address address);
    }

    protected Page(SessionModel session, Address address) {
        this.session = session;
        this.address = address;
        session.snapshot()
                .fileOf(address.definition())
                .ifPresent(file -> setTooltip(new Tooltip((file.path() + "\n" + address.name()).strip())));
    }

    public final Address address() {
        return address;
    }

    protected final void setAddress(Address next) {
        address = next;
    }

    /** Returns where the user is in it, to come back to. */
    protected Destination.Location location() {
        return new Destination.Location(address, 0);
    }

    /** Goes to a place in it. */
    protected void arriveAt(Destination.Location location) {}

    /** Tells the tabs that the {@link #location} has changed. */
    protected final void moved() {
        moved.run();
    }

    final void onMove(Runnable listener) {
        moved = listener;
    }

    /** Says whether this is the tab for an address. */
    protected boolean shows(Address other) {
        return address.equals(other);
    }

    /** Catches up with the file, and says whether there is still anything to show. */
    protected abstract boolean refresh();

    protected abstract void focus();

    void dispose() {}

    /** Only the page in front is in the scene: JavaFX walks every node of that for each frame, hidden or not. */
    protected final void setBody(Node body) {
        contentProperty().bind(selectedProperty().map(inFront -> inFront ? body : null));
    }

    protected final void setTitle(String title, boolean unsaved) {
        setText(title + (unsaved ? " \u25cf" : ""));
    }

    /** Says whether another tab shows a member of the same name. */
    protected final boolean hasNamesake() {
        return getTabPane() != null
                && getTabPane().getTabs().stream()
                        .anyMatch(tab -> tab instanceof Page other
                                && !other.equals(this)
                                && other.address.name().equals(address.name()));
    }

    protected static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }
}
