package heirloom.model.evaluator;

import heirloom.model.evaluator.syntax.Node;
import heirloom.model.evaluator.syntax.Parser;
import java.util.HashMap;
import java.util.Map;

/** Some source, with the subs of it that have been read. */
public final class Script {
    final String source;
    private final Map<Integer, Node> bodies = new HashMap<>();

    public Script(String source) {
        this.source = source;
    }

    Node bodyOf(Node sub) {
        return bodies.computeIfAbsent(sub.start(), start -> Parser.body(source, sub));
    }
}
