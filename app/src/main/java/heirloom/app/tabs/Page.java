package heirloom.app.tabs;

import heirloom.app.state.Address;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;

/** A tab that shows one address, and follows its object. */
public abstract class Page extends Tab {
    private final Address address;

    Page(Address address) {
        this.address = address;
        setTooltip(new Tooltip((address.object().current().file() + "\n" + address.name()).strip()));
    }

    public Address address() {
        return address;
    }

    /** Catches up with the object, and says whether there is still anything to show. */
    abstract boolean refresh();

    abstract void focus();

    void dispose() {}

    final void setTitle(String title, boolean unsaved) {
        boolean namesake = getTabPane() != null
                && getTabPane().getTabs().stream()
                        .anyMatch(tab -> tab instanceof Page other
                                && !other.equals(this)
                                && other.address.name().equals(address.name()));
        String owner =
                namesake && !address.name().isEmpty() ? " (" + address.object().label() + ")" : "";
        setText(title + owner + (unsaved ? " \u25cf" : ""));
    }
}
