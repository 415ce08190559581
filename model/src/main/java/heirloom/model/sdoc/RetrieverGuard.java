package heirloom.model.sdoc;

import heirloom.model.Bytes;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the test with which a retriever starts, such as {@code return unless $_[0] =~ /^web::/}. */
final class RetrieverGuard {
    private static final String SUBJECT = "(?:\\$_ \\[ 0 \\]|\\k<copy>)";
    private static final Pattern GUARD = Pattern.compile(
            "(?:my (?:\\( (?=\\S+ \\) = @_ ;)|(?=\\S+ = (?:\\$_ \\[ 0 \\]|shift) ;))(?<copy>\\$\\w+) [^;]+; )?"
                    + "return (?:undef )?unless (?:" + SUBJECT
                    + " =~ [ms]?/(?:\\^|\\\\A)(?<pattern>(?:[^/|\\\\\\s]|\\\\.)++)"
                    + "/(?:[^/\\s]*/)?[so]*|namespace \\( " + SUBJECT + " \\) eq '(?<namespace>\\w+)')"
                    + " (?<rest>(?:(?:and|&&) [^;]*)?);");

    /** Plain characters, short of one that a quantifier makes optional. */
    private static final Pattern LITERAL = Pattern.compile("(?:(?:[\\w:-]|\\\\\\p{Punct})(?![?*{]))*+");

    /** What could make the whole test true although its first part is false. */
    private static final Pattern WAY_ROUND = Pattern.compile(" x?or |^&&.* (?:\\|\\||//|\\?|,) ");

    private static final Pattern STORED_GUARD =
            Pattern.compile("return (?:undef )?unless exists \\$data \\{ \"((?:\\w+::)+)\\$_\\[0\\]\" \\} ;");

    private RetrieverGuard() {}

    /** Returns the namespace, with its colons, in which a name must be stored for the retriever to answer for it. */
    static Optional<String> storeOf(Bytes code) {
        Matcher guard = STORED_GUARD.matcher(String.join(" ", CodePrint.tokens(code)));
        return guard.lookingAt() ? Optional.of(guard.group(1)) : Optional.empty();
    }

    /** Returns what every name that the retriever answers for starts with, if its first statement shows that. */
    static Optional<String> prefixOf(Bytes code) {
        Matcher guard = GUARD.matcher(String.join(" ", CodePrint.tokens(code)));
        if (!guard.lookingAt() || WAY_ROUND.matcher(guard.group("rest")).find()) {
            return Optional.empty();
        } else if (guard.group("namespace") != null) {
            return Optional.of(guard.group("namespace"));
        }
        Matcher literal = LITERAL.matcher(guard.group("pattern"));
        return Optional.of(literal.lookingAt() ? literal.group().replace("\\", "") : "")
                .filter(prefix -> !prefix.isEmpty());
    }
}
