package heirloom.model.evaluator;

import heirloom.model.evaluator.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Perl's operators, on values that may be unknown. */
final class Operators {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,15})?");
    private static final int LONGEST_RANGE = 1000;

    private final Evaluator evaluator;

    Operators(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    static Optional<Integer> integer(Value value) {
        return number(value)
                .filter(number -> Math.abs(number) < Integer.MAX_VALUE)
                .map(Double::intValue);
    }

    static Optional<Boolean> isDefined(Value value) {
        return value.isKnown()
                ? Optional.of(value != Values.UNDEF)
                : value.shape().equals(Value.HOLE) ? Optional.empty() : Optional.of(true);
    }

    List<Value> unary(Node node) {
        Node operand = node.part(0);
        if (node.text().equals("\\")) {
            return reference(operand);
        }
        Value value = evaluator.scalar(operand);
        if (node.text().endsWith("++") || node.text().endsWith("--")) {
            Value next = combine(node.text().endsWith("++") ? "+" : "-", value, Values.TRUE);
            evaluator.variables.assign(operand, next);
            return List.of(node.text().startsWith("post") ? value : next);
        }
        return List.of(
                node.text().equals("!")
                        ? Value.of(value.truth().map(truth -> !truth))
                        : node.text().equals("-") ? combine("-", Value.of("0"), value) : Values.UNKNOWN);
    }

    List<Value> binary(Node node, boolean wantsList) {
        String operator = node.text();
        if (operator.equals("=~") || operator.equals("!~")) {
            List<Value> result =
                    evaluator.patterns.apply(node.part(0), node.part(1), wantsList && operator.equals("=~"));
            return operator.equals("=~")
                    ? result
                    : List.of(Value.of(Value.at(result, 0).truth().map(truth -> !truth)));
        } else if (operator.equals("x") && node.part(0).type() == Node.Type.LIST && wantsList) {
            List<Value> items = evaluator.evaluate(node.part(0), true);
            return integer(evaluator.scalar(node.part(1)))
                    .filter(count -> count >= 0 && (long) count * items.size() < LONGEST_RANGE && count < LONGEST_RANGE)
                    .map(count -> Collections.nCopies(count, items).stream()
                            .flatMap(List::stream)
                            .toList())
                    .orElse(List.of(Values.MANY));
        }
        Value left = evaluator.scalar(node.part(0));
        if (operator.equals("&&") || operator.equals("||") || operator.equals("//")) {
            return shortCircuit(operator, left, () -> evaluator.evaluate(node.part(1), wantsList));
        }
        Value right = evaluator.scalar(node.part(1));
        return operator.startsWith("..")
                ? range(left, right)
                : List.of(operator.equals("*{}") ? slot(left, right) : combine(operator, left, right));
    }

    List<Value> assignment(Node node, boolean wantsList) {
        Node target = node.part(0);
        Node plain = Variables.undeclared(target);
        String operator = node.text().substring(0, node.text().length() - 1);
        boolean list = plain.type() == Node.Type.LIST
                || plain.type() == Node.Type.SLICE
                || plain.sigil() == '@'
                || plain.sigil() == '%';
        if (operator.isEmpty() && list) {
            List<Value> values = evaluator.evaluate(node.part(1), true);
            evaluator.variables.assignList(target, values);
            return wantsList
                    ? values
                    : List.of(
                            values.contains(Values.MANY) ? Values.UNKNOWN : Value.of(Integer.toString(values.size())));
        }
        if (!operator.isEmpty() && target.type() == Node.Type.DECLARATION) {
            evaluator.variables.declare(target);
        }
        Value old = operator.isEmpty() ? Values.UNDEF : evaluator.scalar(plain);
        boolean logical = operator.equals("&&") || operator.equals("||") || operator.equals("//");
        Supplier<List<Value>> assign = () -> {
            Value given = evaluator.scalar(node.part(1));
            Value value = operator.isEmpty() || logical ? given : combine(operator, old, given);
            evaluator.variables.assign(operator.isEmpty() ? target : plain, value);
            return List.of(value);
        };
        return logical ? shortCircuit(operator, old, assign) : assign.get();
    }

    private List<Value> reference(Node operand) {
        if (operand.sigil() == '&') {
            return List.of(evaluator.calls.reference(operand));
        }
        return List.of(
                "$@%".indexOf(Variables.undeclared(operand).sigil()) >= 0
                        ? evaluator.variables.storage(operand)
                        : evaluator.variables.newCell(evaluator.scalar(operand)));
    }

    private List<Value> shortCircuit(String operator, Value left, Supplier<List<Value>> right) {
        Optional<Boolean> goesOn = operator.equals("&&")
                ? left.truth()
                : (operator.equals("||") ? left.truth() : isDefined(left)).map(known -> !known);
        if (goesOn.isPresent()) {
            return goesOn.get() ? right.get() : List.of(left);
        }
        List<Value> other = new ArrayList<>();
        evaluator.statements.perhaps(() -> other.addAll(right.get()));
        // Whatever the left is, a false right side makes && false.
        boolean settled = operator.equals("&&")
                && other.size() == 1
                && other.get(0).truth().equals(Optional.of(false));
        return List.of(settled ? Values.FALSE : Values.UNKNOWN);
    }

    private Value slot(Value glob, Value slot) {
        if (glob instanceof Value.Glob symbol
                && symbol.name() instanceof Value.Text name
                && slot.shape().equals("CODE")) {
            return evaluator
                    .symbols
                    .defines(Variables.packageOf(name.value()), Variables.nameOf(name.value()))
                    .map(defined -> defined ? evaluator.calls.named(name.value()) : Values.UNDEF)
                    .orElse(Values.UNKNOWN);
        }
        return Values.UNKNOWN;
    }

    private static List<Value> range(Value left, Value right) {
        boolean letters = left.shape().matches("[a-zA-Z]") && right.shape().matches("[a-zA-Z]");
        Optional<Integer> first = letters ? Optional.of((int) left.shape().charAt(0)) : integer(left);
        Optional<Integer> last = letters ? Optional.of((int) right.shape().charAt(0)) : integer(right);
        if (first.isEmpty() || last.isEmpty() || (long) last.get() - first.get() > LONGEST_RANGE) {
            return List.of(Values.MANY);
        }
        return IntStream.rangeClosed(first.get(), last.get())
                .mapToObj(each -> Value.of(letters ? Character.toString(each) : Integer.toString(each)))
                .toList();
    }

    private Value combine(String operator, Value left, Value right) {
        if (operator.equals(".")) {
            evaluator.budget.spend((left.shape().length() + right.shape().length()) / 256);
            return Value.of(left.shape() + right.shape());
        } else if (operator.equals("eq") || operator.equals("ne")) {
            boolean known = left.isKnown() && right.isKnown();
            boolean same = (left instanceof Value.Text || right instanceof Value.Text)
                    ? left.shape().equals(right.shape())
                    : left.equals(right);
            return known ? Value.of(Optional.of(same == operator.equals("eq"))) : Values.UNKNOWN;
        }
        return number(left)
                .flatMap(a -> number(right).map(b -> arithmetic(operator, a, b)))
                .orElse(Values.UNKNOWN);
    }

    private static Value arithmetic(String operator, double a, double b) {
        return switch (operator) {
            case "+" -> of(a + b);
            case "-" -> of(a - b);
            case "*" -> of(a * b);
            case "%" -> b >= 1 ? of((double) Math.floorMod((long) a, (long) b)) : Values.UNKNOWN;
            case "==" -> Value.of(Optional.of(a == b));
            case "!=" -> Value.of(Optional.of(a != b));
            case "<" -> Value.of(Optional.of(a < b));
            case ">" -> Value.of(Optional.of(a > b));
            case "<=" -> Value.of(Optional.of(a <= b));
            case ">=" -> Value.of(Optional.of(a >= b));
            default -> Values.UNKNOWN;
        };
    }

    private static Value of(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Value.of(Long.toString((long) number))
                : Values.UNKNOWN;
    }

    private static Optional<Double> number(Value value) {
        String text = value.isKnown() && value.shape().isEmpty() ? "0" : value.shape();
        return NUMBER.matcher(text).matches() && !text.matches("0\\d+")
                ? Optional.of(Double.valueOf(text))
                : Optional.empty();
    }
}
