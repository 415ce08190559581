package heirloom.app.tabs;

import heirloom.app.state.Address;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;

/** A tab that shows one address, and follows its file. */
public abstract class Page extends Tab {
    Address address;

    Page(Address address) {
        this.address = address;
        setTooltip(new Tooltip((address.subject().file().path() + "\n" + address.name()).strip()));
    }

    public Address address() {
        return address;
    }

    /** Says whether this is the tab for an address. */
    boolean shows(Address other) {
        return address.equals(other);
    }

    /** Catches up with the file, and says whether there is still anything to show. */
    abstract boolean refresh();

    abstract void focus();

    void dispose() {}

    /** Only the page in front is in the scene: JavaFX walks every node of that for each frame, hidden or not. */
    final void setBody(Node body) {
        contentProperty().bind(selectedProperty().map(inFront -> inFront ? body : null));
    }

    final void setTitle(String title, boolean unsaved) {
        boolean namesake = address.isInObject()
                && getTabPane() != null
                && getTabPane().getTabs().stream()
                        .anyMatch(tab -> tab instanceof Page other
                                && !other.equals(this)
                                && other.address.name().equals(address.name()));
        String owner =
                namesake && !address.name().isEmpty() ? " (" + address.subject().label() + ")" : "";
        setText(title + owner + (unsaved ? " \u25cf" : ""));
    }
}
