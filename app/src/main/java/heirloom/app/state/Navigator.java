package heirloom.app.state;

/** How a pane asks the window to show something. */
public interface Navigator {
    /** Opens a member's editor, or an object's overview. */
    void show(Address address);

    /** Opens a member's editor with part of a line selected. Lines count from 1. */
    void show(Address address, int line, int start, int end);

    /** Opens a parent of the address's object, on the same member if it has one. */
    void showInParent(Address address, String parent);
}
