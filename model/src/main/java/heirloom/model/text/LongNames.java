package heirloom.model.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes room for a name such as {@code Catalyst::Component::ApplicationAttribute} without cutting any part of it. */
public final class LongNames {
    private static final String AFTER_SEPARATOR = "(?<=::)";
    private static final Pattern FIRST_PART = Pattern.compile("(?:\u2026::)?\\w+::");

    private LongNames() {}

    /** Leaves out packages from the start of the name in a text until that fits, or has none left. */
    public static String shortened(String text, Predicate<String> fits) {
        String rest = text;
        for (Matcher part = FIRST_PART.matcher(rest);
                part.find() && !fits.test(rest);
                part = FIRST_PART.matcher(rest)) {
            rest = part.replaceFirst("\u2026::");
        }
        return rest;
    }

    /** Breaks a name into lines that fit, after its {@code ::}. */
    public static String wrapped(String name, Predicate<String> fits) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String part : name.split(AFTER_SEPARATOR, -1)) {
            String last = lines.get(lines.size() - 1);
            if (last.isEmpty() || fits.test(last + part)) {
                lines.set(lines.size() - 1, last + part);
            } else {
                lines.add(part);
            }
        }
        return String.join("\n", lines).stripTrailing();
    }
}
