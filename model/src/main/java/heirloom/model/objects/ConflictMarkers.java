package heirloom.model.objects;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The lines that git leaves in a file that it could not merge. They can be longer than seven characters. */
final class ConflictMarkers {
    static final String REFUSAL = "the file holds git conflict markers; resolve the merge first";

    private static final String OPENER = "<<<<<<<";
    private static final String DIVIDER = "=======";
    private static final String CLOSER = ">>>>>>>";
    private static final Pattern MARKER = Pattern.compile("(?:<{7,}+|\\|{7,}+|={7,}+|>{7,}+)(?!\\S)");

    private ConflictMarkers() {}

    static boolean isAt(String source, int offset) {
        return (offset == 0 || source.charAt(offset - 1) == '\n')
                && offset < source.length()
                && "<|=>".indexOf(source.charAt(offset)) >= 0
                && MARKER.matcher(source).region(offset, source.length()).lookingAt();
    }

    /** Refuses the file for the marker at this offset, and names the line where its conflict opens. */
    static RefusedException refusal(Path path, String source, int marker) {
        int opener = ("\n" + source).lastIndexOf("\n" + OPENER, marker);
        boolean open = opener >= 0 && source.lastIndexOf("\n" + CLOSER, marker - 2) < opener;
        return new RefusedException(Problem.error(path, ObjectFile.lineAt(source, open ? opener : marker), REFUSAL));
    }

    /** Returns the refusal for a damaged object. A conflict in it can hide the end of a value, and is then the cause. */
    static RefusedException behind(RefusedException damage, String source) {
        if (damage instanceof NotAnObjectException || damage.problem().message().equals(REFUSAL)) {
            return damage;
        }
        return whole(source).stream()
                .findFirst()
                .map(opener -> refusal(damage.problem().file(), source, opener))
                .orElse(damage);
    }

    /** Returns where each conflict opens that has its divider and its end. */
    static List<Integer> whole(String source) {
        List<Integer> openers = new ArrayList<>();
        int opener = next(source, OPENER, 0);
        while (opener < source.length()) {
            int closer = next(source, CLOSER, next(source, DIVIDER, opener));
            if (closer < source.length()) {
                openers.add(opener);
            }
            opener = next(source, OPENER, closer);
        }
        return openers;
    }

    /** Any run of seven equal characters has one at a multiple of seven, so the others need not be looked at. */
    private static int next(String source, String marker, int from) {
        char wanted = marker.charAt(0);
        for (int probe = from; probe < source.length(); probe += marker.length()) {
            if (source.charAt(probe) == wanted) {
                int at = probe;
                while (at > Math.max(from, probe - marker.length()) && source.charAt(at - 1) == wanted) {
                    at--;
                }
                if (source.startsWith(marker, at) && isAt(source, at)) {
                    return at;
                }
            }
        }
        return source.length();
    }
}
