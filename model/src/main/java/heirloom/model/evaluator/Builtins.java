package heirloom.model.evaluator;

import heirloom.model.evaluator.syntax.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The functions of Perl's own that bear on names, lists and the flow of control. Any other gives an unknown value. */
final class Builtins {
    private static final Map<String, String> CASES =
            Map.of("uc", "\\U", "lc", "\\L", "ucfirst", "\\u", "lcfirst", "\\l", "quotemeta", "\\Q");
    private static final Pattern FORMAT = Pattern.compile("%(?:(\\d)\\$)?(.)");

    private final Evaluator evaluator;
    private final ListBuiltins lists;
    private int evals;

    Builtins(Evaluator evaluator) {
        this.evaluator = evaluator;
        lists = new ListBuiltins(evaluator);
    }

    boolean isInEval() {
        return evals > 0;
    }

    /** Returns nothing if the function is not one of these. */
    Optional<List<Value>> call(Node node, boolean wantsList) {
        Node operand = node.parts().isEmpty() ? Node.variable("$_") : node.part(0);
        return switch (node.text()) {
            case "return" ->
                throw new Jump(
                        Jump.Sort.RETURN,
                        evaluator.evaluate(Node.of(Node.Type.LIST, "", node.parts()), evaluator.calls.wantsList()));
            case "next", "redo" -> throw new Jump(Jump.Sort.NEXT, List.of());
            case "last" -> throw new Jump(Jump.Sort.LAST, List.of());
            case "die", "exit", "croak", "confess", "Carp::croak", "Carp::confess" ->
                throw new Jump(Jump.Sort.DIE, List.of());
            case "goto" -> throw new Jump(Jump.Sort.RETURN, evaluator.calls.tailCall(operand));
            case "do" ->
                Optional.of(operand.type() == Node.Type.BLOCK ? evaluator.evaluate(operand, wantsList) : otherFile());
            case "eval" -> Optional.of(eval(operand, wantsList));
            case "caller" -> Optional.of(caller(node, wantsList));
            default -> scalar(node, operand).map(List::of).or(() -> lists.call(node, wantsList));
        };
    }

    private Optional<Value> scalar(Node node, Node operand) {
        return Optional.ofNullable(
                switch (node.text()) {
                    case "__PACKAGE__" -> Value.of(evaluator.currentPackage);
                    case "__FILE__", "__LINE__" -> Value.of("0" + Value.HOLE);
                    case "wantarray" -> Value.of(Optional.of(evaluator.calls.wantsList()));
                    case "scalar" -> evaluator.scalar(operand);
                    case "defined" -> defined(operand);
                    case "exists" -> exists(operand);
                    case "undef" -> undefine(node);
                    case "ref" -> ref(evaluator.scalar(operand));
                    case "bless" ->
                        new Value.Instance(
                                Value.at(evaluator.list(node.parts()), 1).text().orElse(evaluator.currentPackage),
                                Values.UNKNOWN);
                    case "require" -> require(evaluator.scalar(operand));
                    case "uc", "lc", "ucfirst", "lcfirst", "quotemeta" ->
                        Value.of(Patterns.recased(
                                CASES.getOrDefault(node.text(), ""),
                                evaluator.scalar(operand).shape()));
                    case "length" ->
                        evaluator
                                .scalar(operand)
                                .text()
                                .map(text -> Value.of(Integer.toString(text.length())))
                                .orElse(Values.UNKNOWN);
                    case "substr" -> substring(node);
                    case "index" -> index(evaluator.list(node.parts()));
                    case "sprintf" -> format(evaluator.list(node.parts()));
                    case "join" -> join(evaluator.list(node.parts()));
                    case "chomp", "chop", "read", "sysread", "open", "tie" -> forget(node);
                    default -> null;
                });
    }

    private List<Value> otherFile() {
        evaluator.symbols.notFollowed("`do` runs another file");
        return List.of(Values.MANY);
    }

    /** What is in an eval is taken to succeed, unless it is seen to die. */
    private List<Value> eval(Node operand, boolean wantsList) {
        evals++;
        try {
            List<Value> result = operand.type() == Node.Type.BLOCK
                    ? evaluator.evaluate(operand, wantsList)
                    : evaluator.statements.evalString(evaluator.scalar(operand), wantsList);
            return result.equals(List.of(Values.TRUE)) && !onlyLoads(operand) ? List.of(Values.UNKNOWN) : result;
        } catch (Jump jump) {
            if (jump.sort == Jump.Sort.NEXT || jump.sort == Jump.Sort.LAST) {
                throw jump;
            }
            return jump.values;
        } finally {
            evals--;
        }
    }

    /** Whether it succeeds is known only of code that does no more than load modules. */
    private static boolean onlyLoads(Node block) {
        return block.type() == Node.Type.BLOCK
                && block.parts().stream()
                        .allMatch(part -> part.type() == Node.Type.LITERAL
                                || (part.is(Node.Type.CALL, "require")
                                        && part.part(0).type() == Node.Type.LITERAL));
    }

    private List<Value> caller(Node node, boolean wantsList) {
        Value caller = (node.parts().isEmpty() ? Optional.of(0) : Operators.integer(evaluator.scalar(node.part(0))))
                .flatMap(evaluator.calls::caller)
                .map(Value::of)
                .orElse(Values.UNKNOWN);
        return wantsList ? List.of(caller, Values.MANY) : List.of(caller);
    }

    private Value defined(Node operand) {
        if (operand.sigil() != '&') {
            return Value.of(Operators.isDefined(evaluator.scalar(operand)));
        }
        return Value.of(evaluator
                .variables
                .globName(operand)
                .text()
                .flatMap(name -> evaluator.symbols.defines(Variables.packageOf(name), Variables.nameOf(name))));
    }

    private Value exists(Node operand) {
        if (!operand.is(Node.Type.ELEMENT, "{")) {
            return defined(operand);
        }
        Container.Hash hash = evaluator.variables.hash(operand.part(0));
        Value key = evaluator.scalar(operand.part(1));
        return key.isKnown() && hash.entries.containsKey(key.shape())
                ? Values.TRUE
                : key.isKnown() && !hash.open ? Values.FALSE : Values.UNKNOWN;
    }

    private Value undefine(Node node) {
        for (Node target : node.parts()) {
            if (target.sigil() == '*') {
                String name = evaluator.variables.globName(target).shape();
                evaluator.symbols.remove(Value.of(Variables.packageOf(name)), Value.of(Variables.nameOf(name)));
            } else {
                evaluator.variables.assignList(target, List.of());
            }
        }
        return Values.UNDEF;
    }

    private Value forget(Node node) {
        node.parts().stream()
                .limit(2)
                .filter(part -> part.type() == Node.Type.DECLARATION || part.type() == Node.Type.VARIABLE)
                .forEach(part -> evaluator.variables.storage(part).forget());
        return Values.UNKNOWN;
    }

    private Value require(Value file) {
        String module = file.shape().replaceFirst("\\.pm$", "").replace("/", "::");
        if (file.shape().matches("v?[\\d._]+")) {
            return Values.TRUE;
        } else if (file.shape().matches(".*\\.(pl|al|ph)")) {
            return otherFile().get(0);
        } else if (file.isKnown() && !evaluator.symbols.exists(module)) {
            throw new Jump(Jump.Sort.MISSING, List.of());
        }
        return file.isKnown() ? Values.TRUE : Values.UNKNOWN;
    }

    private static Value ref(Value value) {
        if (value instanceof Value.Instance instance) {
            return Value.of(instance.className());
        } else if (value instanceof Container container) {
            return Value.of(
                    container instanceof Container.Array
                            ? "ARRAY"
                            : container instanceof Container.Hash ? "HASH" : "SCALAR");
        }
        return value instanceof Code
                ? Value.of("CODE")
                : value instanceof Value.Regex
                        ? Value.of("Regexp")
                        : value.equals(Values.UNKNOWN) ? value : Values.FALSE;
    }

    private Value substring(Node node) {
        List<Value> arguments = evaluator.list(node.parts());
        Optional<Integer> offset = Operators.integer(Value.at(arguments, 1));
        if (arguments.size() > 3) {
            evaluator.variables.assign(node.part(0), Values.UNKNOWN);
        }
        if (!(Value.at(arguments, 0) instanceof Value.Text text) || offset.isEmpty()) {
            return Values.UNKNOWN;
        }
        int size = text.value().length();
        int from = Math.max(0, Math.min(size, offset.get() < 0 ? size + offset.get() : offset.get()));
        return (arguments.size() > 2 ? Operators.integer(arguments.get(2)) : Optional.of(size))
                .map(length -> Value.of(text.value().substring(from, (int)
                        Math.max(from, Math.min(size, length < 0 ? size + length : (long) from + length)))))
                .orElse(Values.UNKNOWN);
    }

    private static Value index(List<Value> arguments) {
        return arguments.size() == 2 && arguments.stream().allMatch(Value.Text.class::isInstance)
                ? Value.of(Integer.toString(
                        arguments.get(0).shape().indexOf(arguments.get(1).shape())))
                : Values.UNKNOWN;
    }

    private Value format(List<Value> arguments) {
        int[] next = {1};
        return Value.of(FORMAT.matcher(Value.at(arguments, 0).shape()).replaceAll(field -> {
            String text = field.group(2).equals("%")
                    ? "%"
                    : "sd".contains(field.group(2))
                            ? Value.at(arguments, field.group(1) == null ? next[0]++ : Integer.parseInt(field.group(1)))
                                    .shape()
                            : Value.HOLE;
            evaluator.budget.spend(1 + text.length() / 32);
            return Matcher.quoteReplacement(text);
        }));
    }

    private Value join(List<Value> arguments) {
        String glue = Value.at(arguments, 0).shape();
        arguments.forEach(
                value -> evaluator.budget.spend((glue.length() + value.shape().length()) / 32));
        return Value.of(arguments.stream().skip(1).map(Value::shape).collect(Collectors.joining(glue)));
    }
}
