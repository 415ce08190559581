package heirloom.model.runtime;

import heirloom.model.objects.PerlObject;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Something that Perl said of a line.
 *
 * @param source what Perl called the code: a file's path, or an attribute's name
 * @param line counted from 1, within that file or that attribute's value
 */
public record Complaint(String source, int line, String message) {
    private static final Pattern PLACE =
            Pattern.compile(" at ((?:(?! at ).){1,1000}?) line (\\d{1,9})(?:, <[^>]*> \\w+ \\d+)?(?=[.,]|$)");
    private static final Pattern ESCAPE = Pattern.compile("\u001b\\[[\\d;?]*[A-Za-z]");

    /** A stack's frames, and what follows from an earlier error. */
    private static final Pattern ECHO =
            Pattern.compile("\\s.*|.* called|Compilation failed in require|BEGIN failed--.*");

    private static final int MOST = 50;
    private static final int LONGEST_LINE = 2000;

    /** Finds the messages that end in a place, as those of {@code die}, {@code warn} and the compiler do. */
    public static List<Complaint> in(String output) {
        return ESCAPE.matcher(output)
                .replaceAll("")
                .lines()
                .filter(text -> text.length() <= LONGEST_LINE)
                .flatMap(text -> PLACE.matcher(text)
                        .results()
                        .limit(1)
                        .filter(place ->
                                !ECHO.matcher(text.substring(0, place.start())).matches())
                        .map(place -> new Complaint(
                                place.group(1),
                                Integer.parseInt(place.group(2)),
                                text.substring(0, place.start())
                                        + text.substring(place.end()).replaceFirst("^\\.$", ""))))
                .distinct()
                .limit(MOST)
                .toList();
    }

    /** Finds those about an object's attributes. */
    public static List<Complaint> about(PerlObject object, String output) {
        return in(output).stream()
                .filter(one -> object.member(one.source()).isPresent())
                .map(one -> new Complaint(one.source(), lineInValue(object, one.source(), one.line()), one.message()))
                .toList();
    }

    /** Turns the line that Perl gives for an attribute into one of its value. */
    static int lineInValue(PerlObject object, String name, long said) {
        String code = object.member(name).map(member -> member.value().latin1()).orElse("");
        // Other roots count the "sub {" that they put before a body as its first line.
        boolean shifted = !object.attributes().containsKey("meta::source") && !name.matches("(meta|library)::.*");
        return (int) Math.max(1, Math.min(said - (shifted ? 1 : 0), code.lines().count()));
    }
}
