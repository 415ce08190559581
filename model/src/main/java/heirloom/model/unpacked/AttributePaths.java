package heirloom.model.unpacked;

import heirloom.model.text.Names;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Attribute names as file names that are safe on every platform: a folder for the namespace, {@code +} for each further
 * {@code ::}, and {@code %XX} for any byte but letters, digits, {@code _}, {@code -} and inner dots.
 */
public final class AttributePaths {
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private AttributePaths() {}

    /** Returns the file name for the part of a name after its namespace, without an extension. */
    public static String encode(String local) {
        String raw = Names.encode(local);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            boolean inner = i > 0 && i < raw.length() - 1;
            boolean plain = (c < 0x80 && Character.isLetterOrDigit(c)) || c == '_' || c == '-' || (c == '.' && inner);
            if (raw.startsWith(Names.SEPARATOR, i)) {
                out.append('+');
                i++;
            } else if (plain && !(i == 0 && DEVICE.matcher(raw).matches())) {
                out.append(c);
            } else {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            }
        }
        return out.toString();
    }

    /** Returns the extension if it is one. It comes from the object's code, which could make it a path. */
    public static String safeExtension(String extension) {
        return extension.matches("(\\.[\\w-]{1,16}){0,4}") ? extension : "";
    }

    public static String decode(String fileName) {
        return Names.decode(ESCAPE.matcher(Names.encode(fileName).replace("+", Names.SEPARATOR))
                .replaceAll(escape ->
                        Matcher.quoteReplacement(String.valueOf((char) HexFormat.fromHexDigits(escape.group(1))))));
    }
}
