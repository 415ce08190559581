package heirloom.model.objects;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Perl's quoted strings, on bytes held one to a char. */
final class Quotes {
    private static final String LETTERS = "nrtfaeb";
    private static final String CONTROLS = "\n\r\t\f\u0007\u001b\b";
    private static final Pattern CODE = Pattern.compile("x\\{0*(\\p{XDigit}{1,2})}|x(\\p{XDigit}{1,2})|([0-7]{1,3})");

    private Quotes() {}

    static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || c == '_' || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    }

    static String writeSingle(String text) {
        return "'" + escapeSingle(text) + "'";
    }

    /** Returns what stands between single quotes. */
    static String escapeSingle(String text) {
        return text.replace("\\", "\\\\").replace("'", "\\'");
    }

    /** Returns a double-quoted string that Perl reads as exactly these bytes, carriage returns included. */
    static String writeDouble(String text) {
        return '"' + text.replaceAll("[\\\\\"$@]", "\\\\$0").replace("\r", "\\r") + '"';
    }

    /** Returns the value of the text between single quotes. */
    static String readSingle(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder value = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (text.startsWith("\\\\", i) || text.startsWith("\\'", i)) {
                i++;
            }
            value.append(text.charAt(i));
        }
        return value.toString();
    }

    /** Returns the value of the text between double quotes, or nothing if it is not a constant string of bytes. */
    static Optional<String> readDouble(String text) {
        StringBuilder value = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i++);
            char next = i < text.length() ? text.charAt(i) : ' ';
            if (c == '$' || (c == '@' && (isWordPart(next) || ":'{$+-".indexOf(next) >= 0))) {
                return Optional.empty();
            } else if (c != '\\') {
                value.append(c);
            } else if (LETTERS.indexOf(next) >= 0) {
                value.append(CONTROLS.charAt(LETTERS.indexOf(next)));
                i++;
            } else if (!isWordPart(next)) {
                value.append(next);
                i++;
            } else {
                Matcher code = CODE.matcher(text).region(i, text.length());
                int number = code.lookingAt() ? numberOf(code) : Integer.MAX_VALUE;
                if (number > 0xff) {
                    return Optional.empty();
                }
                value.append((char) number);
                i = code.end();
            }
        }
        return Optional.of(value.toString());
    }

    private static int numberOf(Matcher code) {
        return code.group(3) != null
                ? Integer.parseInt(code.group(3), 8)
                : Integer.parseInt(code.group(1) != null ? code.group(1) : code.group(2), 16);
    }
}
