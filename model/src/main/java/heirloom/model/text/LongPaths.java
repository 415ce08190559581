package heirloom.model.text;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens paths in the middle, so that their start and the file's name still show. */
public final class LongPaths {
    private static final int LONGEST_IN_A_SENTENCE = 60;
    private static final Pattern PATH =
            Pattern.compile("(?<!\\S)(?:/|[A-Za-z]:\\\\)\\S{" + LONGEST_IN_A_SENTENCE + ",}");

    private LongPaths() {}

    /** Leaves out folders, from the middle outwards, until the path fits or only the file's name is left. */
    public static String shortened(String path, Predicate<String> fits) {
        List<String> parts = List.of(path.split("(?<=[^/\\\\])(?=[/\\\\])"));
        String text = path;
        for (int kept = parts.size() - 1; kept > 0 && !fits.test(text); kept--) {
            int before = kept / 2;
            String gap = parts.get(parts.size() - 1).charAt(0) + "\u2026";
            text = String.join("", parts.subList(0, before))
                    + gap.substring(before == 0 ? 1 : 0)
                    + String.join("", parts.subList(parts.size() - kept + before, parts.size()));
        }
        return text;
    }

    public static String shortened(String path) {
        return shortened(path, text -> text.length() <= LONGEST_IN_A_SENTENCE);
    }

    /** Shortens each long path in a message. */
    public static String within(String message) {
        return PATH.matcher(message).replaceAll(path -> Matcher.quoteReplacement(shortened(path.group())));
    }
}
