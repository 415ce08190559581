package heirloom.model.evaluator;

import java.util.List;

/**
 * A sub.
 *
 * @param home the package that it was compiled in, or named into
 * @param name its own name, or empty if it has none
 */
public record Code(String home, String name, Body body) implements Value {
    /** What a call does. */
    public interface Body {
        List<Value> run(Call call);
    }

    /** The body of a sub that is compiled, or that makes no methods and whose result is not worked out. */
    public static final Body OPAQUE = call -> List.of(Values.MANY);

    /** Says whether its body is Perl source, rather than compiled or stated by a rule. */
    public boolean isWritten() {
        return body instanceof Calls.Closure;
    }

    public Code named(String otherHome, String otherName) {
        return new Code(otherHome, otherName, body);
    }
}
