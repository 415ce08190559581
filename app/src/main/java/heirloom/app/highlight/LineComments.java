package heirloom.app.highlight;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Comments lines out, and in again. */
public final class LineComments {
    private static final Map<String, String> MARKERS = Map.of(
            "Perl",
            "#",
            "Shell",
            "#",
            "Python",
            "#",
            "Ruby",
            "#",
            "JavaScript",
            "//",
            "C",
            "//",
            "C++",
            "//",
            "TeX",
            "%");

    private LineComments() {}

    /** Returns what starts a comment that runs to the end of its line, if the language has that. */
    public static Optional<String> markerOf(Language language) {
        return Optional.ofNullable(MARKERS.get(language.name().replace(" in SDoc", "")));
    }

    /** Takes the marker from each line if all have it, and otherwise gives each one, in one column. Blank lines stay. */
    public static List<String> toggled(List<String> lines, String marker) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        boolean commented = filled.stream().allMatch(line -> line.stripLeading().startsWith(marker));
        int column = filled.stream()
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> line.isBlank()
                        ? line
                        : commented
                                ? line.replaceFirst(Pattern.quote(marker) + " ?", "")
                                : line.substring(0, column) + marker + " " + line.substring(column))
                .toList();
    }
}
