package heirloom.app.session;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the status line says. */
public final class Status {
    public final StringProperty text = new SimpleStringProperty("");

    /** Between 0 and 1 while files load, or -1 before their number is known; 0 otherwise. */
    public final DoubleProperty progress = new SimpleDoubleProperty();

    public void say(String message) {
        text.set(message);
    }

    /** Says some news, and what else the user should know of it. */
    public void say(String news, List<String> notes) {
        say(Stream.concat(Stream.of(news), notes.stream()).collect(Collectors.joining(" \u00b7 ")));
    }
}
