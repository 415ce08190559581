package heirloom.model.text;

import java.util.Locale;

/** Numbers and clauses as people write them. */
public final class Words {
    private Words() {}

    /** Returns, for example, "1 file" or "2 classes". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** Returns a number of bytes, such as "12.5 kB". */
    public static String size(int bytes) {
        if (bytes < 1000) {
            return count(bytes, "byte");
        }
        return bytes < 1_000_000
                ? String.format(Locale.ROOT, "%.1f kB", bytes / 1e3)
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    /** Gives a clause a full stop, and a capital unless it starts with a name. */
    public static String sentence(String clause) {
        return (clause.matches("(?s)[a-z]+[ ,'].*") ? capitalised(clause) : clause) + ".";
    }

    public static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Returns a constant's name in small letters. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns an indented label and its value, in columns. */
    public static String row(String label, String value) {
        return "  " + label + " ".repeat(Math.max(1, 12 - label.length())) + value;
    }
}
