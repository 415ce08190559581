package heirloom.model.classes;

import heirloom.model.modules.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a sub calls its arguments, with their sigils.
 *
 * @param invocant empty if the sub does not name it
 * @param named those after the invocant that it names, and gives no default
 * @param complete whether it can be given nothing else that it would notice
 * @param counted whether Perl checks how many it is given
 */
record Parameters(Optional<String> invocant, List<String> named, boolean complete, boolean counted) {
    static final Parameters UNKNOWN = new Parameters(Optional.empty(), List.of(), false, false);

    private static final Pattern READS_ARGUMENTS =
            Pattern.compile("@_\\b|\\$_\\[|\\$#_\\b|\\b(?:shift|pop|goto)\\b|&\\$?\\w+\\s*[;}]");

    static Parameters of(SubText sub) {
        Tokens tokens = sub.tokens;
        List<String> names = new ArrayList<>();
        if (sub.isDeclaredBy("method") || sub.isDeclaredBy("classmethod")) {
            names.add(sub.attributes().contains("common") ? "$class" : "$self");
        }
        if (sub.signature().isPresent()) {
            boolean complete = addList(tokens, sub.signature().getAsInt(), names);
            return of(names, complete, true);
        }
        int at = sub.open + 1;
        while (tokens.is(at, "my")
                && tokens.text(at + 1).startsWith("$")
                && tokens.is(at + 2, "=")
                && tokens.is(at + 3, "shift")
                && tokens.is(at + 4, ";")) {
            names.add(tokens.text(at + 1));
            at += 5;
        }
        int equals = tokens.after(at + 1);
        boolean whole = true;
        if (tokens.is(at, "my")
                && tokens.is(equals, "=")
                && tokens.is(equals + 1, "@_")
                && tokens.is(equals + 2, ";")) {
            if (tokens.is(at + 1, "(")) {
                whole = addList(tokens, at + 1, names);
            } else if (tokens.text(at + 1).startsWith("$")) {
                whole = false;
            } else {
                names.add(tokens.text(at + 1));
            }
            at = equals + 3;
        }
        boolean reads = READS_ARGUMENTS
                .matcher(tokens.source())
                .region(tokens.start(at), sub.range.end())
                .find();
        // One that looks at what is left could tell an undefined argument from a missing one.
        return whole && !reads
                ? of(names, true, false)
                : of(names.stream().limit(1).toList(), false, false);
    }

    private static Parameters of(List<String> names, boolean complete, boolean counted) {
        return names.isEmpty() || !names.get(0).startsWith("$")
                ? UNKNOWN
                : new Parameters(
                        Optional.of(names.get(0)), List.copyOf(names.subList(1, names.size())), complete, counted);
    }

    /** Adds the plain variables that start a list, and says whether they are all of it. */
    private static boolean addList(Tokens tokens, int paren, List<String> names) {
        for (int at = paren + 1; at < tokens.partner(paren); at += 2) {
            if (!tokens.text(at).matches("[$@%]\\w+") || !(tokens.is(at + 1, ",") || tokens.is(at + 1, ")"))) {
                return false;
            }
            names.add(tokens.text(at));
        }
        return true;
    }
}
