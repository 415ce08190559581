package heirloom.model.evaluator;

import heirloom.model.evaluator.syntax.Node;
import heirloom.model.evaluator.syntax.Parser;
import heirloom.model.modules.facts.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Follows one file as Perl would load it. What is not constant is an unknown value, and code under an unknown condition
 * is followed as something that may happen. It reads no file, starts nothing, and stops at its {@link Budget}.
 */
public final class Evaluator {
    final Symbols symbols;
    final Budget budget = new Budget();
    final Variables variables = new Variables(this);
    final Statements statements = new Statements(this);
    final Operators operators = new Operators(this);
    final Calls calls = new Calls(this);
    final Builtins builtins = new Builtins(this);
    final Patterns patterns = new Patterns(this);

    Script script;
    String currentPackage = "main";
    Bindings bindings = Bindings.NONE;

    public Evaluator(Symbols symbols, String source) {
        this.symbols = symbols;
        script = new Script(source);
    }

    /** Follows the file: first what Perl does as it compiles, and then the rest. */
    public void load() {
        statements.load(Parser.program(script.source));
        budget.left = 0;
    }

    public Symbols symbols() {
        return symbols;
    }

    /** Returns the statement of the file that is being followed. */
    public Range site() {
        return statements.site;
    }

    /** Returns the package of that statement. */
    public String sitePackage() {
        return statements.sitePackage;
    }

    /** Says whether the code at hand may not run at all. */
    public boolean isInDoubt() {
        return variables.doubtfulSince > 0;
    }

    /** Says whether the code at hand has been told the name of one of the file's packages, and so could change one. */
    public boolean knowsThePackage() {
        return calls.exposed;
    }

    /** Returns the package that a call was made in, so many calls back. */
    public Optional<String> caller(int level) {
        return calls.caller(level);
    }

    /** Calls a sub as if from a package. */
    public List<Value> call(Code code, List<Value> arguments, String from) {
        return calls.from(from, () -> calls.invoke(code, arguments, true));
    }

    /** Does what {@code use} or {@code no} does in a package. */
    public void use(String module, String method, List<Value> arguments, String from) {
        calls.use(module, method, arguments, from);
    }

    /** Follows something that may not happen. */
    public void perhaps(Runnable action) {
        statements.perhaps(action);
    }

    /** Returns a package variable, such as {@code @EXPORT}. */
    public Container variable(String packageName, String nameWithSigil) {
        return variables.global(nameWithSigil.charAt(0), packageName + "::" + nameWithSigil.substring(1));
    }

    /** Returns a package variable only if this file has used it. */
    public Optional<Container> usedVariable(String packageName, String nameWithSigil) {
        return variables.used(nameWithSigil.charAt(0) + packageName + "::" + nameWithSigil.substring(1));
    }

    /** Makes a package variable another name for some storage. */
    public void alias(String packageName, String name, Container storage) {
        variables.alias(packageName + "::" + name, storage);
    }

    /** Says whether a string matches a pattern, if that can be told. */
    public Optional<Boolean> matches(String pattern, String text) {
        return patterns.matches(pattern, text);
    }

    Value scalar(Node node) {
        List<Value> values = evaluate(node, false);
        Value last = values.isEmpty() ? Values.UNDEF : values.get(values.size() - 1);
        return last == Values.MANY ? Values.UNKNOWN : last;
    }

    List<Value> list(List<Node> nodes) {
        List<Value> values = new ArrayList<>();
        nodes.forEach(node -> values.addAll(evaluate(node, true)));
        budget.spend(values.size());
        return values;
    }

    List<Value> evaluate(Node node, boolean wantsList) {
        budget.spend(1);
        try {
            if (++budget.depth > Budget.DEEPEST) {
                throw new Budget.Exhausted();
            }
            return dispatch(node, wantsList);
        } finally {
            budget.depth--;
        }
    }

    private List<Value> dispatch(Node node, boolean wantsList) {
        return switch (node.type()) {
            case LITERAL -> List.of(Value.of(node.text()));
            case TEMPLATE -> List.of(patterns.interpolate(node.text(), false));
            case REGEX -> patterns.apply(Node.variable("$_"), node, wantsList);
            case LIST -> wantsList ? list(node.parts()) : last(node.parts());
            case VARIABLE, DEREFERENCE ->
                node.sigil() == '&' ? calls.withSameArguments(node, wantsList) : variables.read(node, wantsList);
            case ELEMENT, SLICE, LIST_SLICE -> variables.elements(node);
            case DECLARATION -> variables.declare(node);
            case NEW_ARRAY -> List.of(variables.newArray(list(node.parts())));
            case NEW_HASH -> List.of(variables.newHash(list(node.parts())));
            case SUB -> node.text().isEmpty() ? List.of(calls.closure(node, currentPackage, "")) : List.of();
            case CALL -> builtins.call(node, wantsList).orElseGet(() -> calls.function(node, wantsList));
            case CODE_CALL -> calls.code(scalar(node.part(0)), list(node.partsFrom(1)), wantsList);
            case METHOD_CALL ->
                calls.method(scalar(node.part(0)), scalar(node.part(1)), list(node.partsFrom(2)), wantsList);
            case UNARY -> operators.unary(node);
            case BINARY -> operators.binary(node, wantsList);
            case ASSIGNMENT -> operators.assignment(node, wantsList);
            case CONDITIONAL, BLOCK, PHASE, FOREACH, WHILE, PACKAGE, USE, OPAQUE -> statements.run(node, wantsList);
        };
    }

    private List<Value> last(List<Node> nodes) {
        List<Value> result = List.of();
        for (Node node : nodes) {
            result = evaluate(node, false);
        }
        return result;
    }
}
