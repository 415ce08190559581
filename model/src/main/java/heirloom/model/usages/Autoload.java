package heirloom.model.usages;

import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import java.util.Optional;
import java.util.regex.Pattern;

/** A package's own {@code AUTOLOAD}. */
record Autoload(Method method) {
    private static final Pattern COMPUTED_CALL = Pattern.compile("->\\s*\\$\\w+\\s*\\(");

    static Optional<Autoload> of(PerlClass one) {
        return Optional.ofNullable(one.source().subs().get("AUTOLOAD")).map(sub -> new Autoload(new Method(one, sub)));
    }

    /** Says whether it, or a sub that it calls, hands the call to another object, as it would under any name. */
    boolean forwards() {
        String text = method.text().latin1();
        return method.home().source().subs().values().stream()
                .filter(sub -> !CodeTokens.occurrences(text, sub.name()).isEmpty())
                .map(sub -> new Method(method.home(), sub).text().latin1())
                .anyMatch(body -> COMPUTED_CALL.matcher(body).find());
    }
}
