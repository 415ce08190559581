package heirloom.app.highlight;

import java.util.List;
import java.util.Locale;

/** The roles that text can have. Each is a class in the style sheet. */
public enum Style {
    PLAIN,
    KEYWORD,
    VARIABLE,
    FUNCTION,
    NUMBER,
    STRING,
    REGEX,
    COMMENT,
    TAG;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> classes = List.of("syntax-" + name().toLowerCase(Locale.ROOT));

    public List<String> classes() {
        return classes;
    }

    /** Says whether a bracket in such text is part of the program. */
    public boolean isCode() {
        return this != STRING && this != REGEX && this != COMMENT;
    }
}
