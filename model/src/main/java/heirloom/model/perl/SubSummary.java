package heirloom.model.perl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the text of a sub says about how to call it. */
public final class SubSummary {
    private static final int LOOKED_AT = 2000;
    private static final int MOST_LINES = 8;
    private static final Pattern SIGNATURE =
            Pattern.compile("\\A(?:sub|method)\\s+[\\w:]+\\s*(?::\\w+\\s*)*\\(([^{]*[$@%]\\w[^{]*)\\)\\s*\\{");
    private static final Pattern TAKES =
            Pattern.compile("\\s*+my\\s*(?:\\(([^()]*)\\)|([$@%]\\w+))\\s*=\\s*(shift\\b|@_)[^;]*;");

    private SubSummary() {}

    /** Returns the arguments in parentheses, from a signature or the first statements; nothing if neither names them. */
    public static String arguments(String code) {
        String start = code.substring(0, Math.min(code.length(), LOOKED_AT)).replaceAll("(?m)(?:^|(?<=\\s))#.*", "");
        Matcher signature = SIGNATURE.matcher(start);
        if (signature.find()) {
            return tidy(signature.group(1));
        }
        List<String> names = new ArrayList<>();
        Matcher takes = TAKES.matcher(start)
                .region(start.matches("(?s)(sub|method)\\s+\\w.*") ? start.indexOf('{') + 1 : 0, start.length());
        for (boolean more = true; more && takes.lookingAt(); takes.region(takes.end(), start.length())) {
            names.add(takes.group(1) != null ? takes.group(1) : takes.group(2));
            more = takes.group(3).equals("shift");
        }
        return names.isEmpty() ? "" : tidy(String.join(", ", names));
    }

    /** Returns the words of the comment lines with which some lines start. */
    public static String comment(Stream<String> lines) {
        return lines.map(String::strip)
                .takeWhile(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("^#+[-=#]*\\s*", ""))
                .filter(line -> !line.isEmpty())
                .limit(MOST_LINES)
                .collect(Collectors.joining(" "));
    }

    /** Returns the words of the comment lines just above an offset's line. */
    public static String commentAbove(String source, int offset) {
        List<String> lines = source.substring(
                        Math.max(0, offset - LOOKED_AT),
                        source.lastIndexOf('\n', offset - 1) + 1 < offset - LOOKED_AT
                                ? offset
                                : source.lastIndexOf('\n', offset - 1) + 1)
                .lines()
                .toList();
        int first = lines.size();
        while (first > 0 && lines.get(first - 1).strip().startsWith("#")) {
            first--;
        }
        return comment(lines.stream().skip(first));
    }

    private static String tidy(String list) {
        return "(" + list.strip().replaceAll("\\s+", " ") + ")";
    }
}
