package heirloom.app.state;

import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import java.nio.file.Path;

/** How a pane asks the window to show something. */
public interface Navigator {
    /** Opens a member's editor, or a definition's overview. A method is shown where it is defined. */
    void show(Address address);

    /** Opens the editor of an attribute, or of a class's file, with part of a line selected. Lines count from 1. */
    void show(Address address, int line, int start, int end);

    /** Opens a parent of the address's object, on the same member if it has one. */
    void showInParent(Address address, String parent);

    /** Opens a class's overview, wherever its file is. */
    void showClass(PerlClass one);

    void showMethod(Method method);

    /** Opens a module that is among the classes or their relatives, at a line. */
    void showLine(Path file, int line);
}
