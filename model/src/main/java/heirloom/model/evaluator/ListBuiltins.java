package heirloom.model.evaluator;

import heirloom.model.evaluator.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Perl's functions on arrays, hashes and lists. */
record ListBuiltins(Evaluator evaluator) {
    /** Returns nothing if the function is not one of these. */
    Optional<List<Value>> call(Node node, boolean wantsList) {
        Node operand = node.parts().isEmpty()
                ? Node.variable(node.text().equals("shift") || node.text().equals("pop") ? "@_" : "$_")
                : node.part(0);
        return Optional.ofNullable(
                switch (node.text()) {
                    case "shift", "pop" ->
                        List.of(take(
                                evaluator.variables.array(operand), node.text().equals("shift")));
                    case "push", "unshift" ->
                        add(
                                evaluator.variables.array(operand),
                                evaluator.list(node.partsFrom(1)),
                                node.text().equals("push"));
                    case "splice" -> splice(evaluator.variables.array(operand), evaluator.list(node.partsFrom(1)));
                    case "keys", "values" -> counted(side(operand, node.text().equals("keys") ? 0 : 1), wantsList);
                    case "each" -> evaluator.variables.next(evaluator.variables.hash(operand));
                    case "delete" -> delete(operand);
                    case "map", "grep" -> counted(transform(node, operand), wantsList);
                    case "sort" -> sort(node, operand);
                    case "reverse" -> wantsList ? reversed(evaluator.list(node.parts())) : List.of(Values.UNKNOWN);
                    case "split" ->
                        node.parts().size() == 2
                                ? counted(
                                        evaluator.patterns.split(
                                                evaluator.patterns.patternOf(operand), evaluator.scalar(node.part(1))),
                                        wantsList)
                                : List.of(Values.MANY);
                    default -> null;
                });
    }

    private Value take(Container.Array array, boolean first) {
        Value value = Value.at(array.values, first ? 0 : -1);
        int index = first ? 0 : array.values.size() - 1;
        if (!evaluator.variables.isCertain(array)) {
            array.forget();
        } else if (!array.values.isEmpty() && array.values.get(index) != Values.MANY) {
            array.values.remove(index);
        }
        return value;
    }

    private List<Value> add(Container.Array array, List<Value> values, boolean last) {
        array.values.addAll(
                last ? array.values.size() : 0, evaluator.variables.isCertain(array) ? values : List.of(Values.MANY));
        return List.of(Values.UNKNOWN);
    }

    private List<Value> splice(Container.Array array, List<Value> arguments) {
        int size = array.values.size();
        int from = Operators.integer(Value.at(arguments, 0)).orElse(-1);
        int length = arguments.size() < 2
                ? size
                : Operators.integer(arguments.get(1)).orElse(-1);
        if (from < 0
                || from > size
                || length < 0
                || array.values.contains(Values.MANY)
                || !evaluator.variables.isCertain(array)) {
            array.forget();
            return List.of(Values.MANY);
        }
        List<Value> part = array.values.subList(from, (int) Math.min(size, (long) from + length));
        List<Value> removed = List.copyOf(part);
        part.clear();
        part.addAll(arguments.subList(Math.min(2, arguments.size()), arguments.size()));
        return removed;
    }

    private List<Value> side(Node operand, int side) {
        List<Value> pairs = evaluator.variables.hash(operand).items();
        evaluator.budget.spend(pairs.size() / 8);
        return IntStream.range(0, pairs.size())
                .filter(i -> i % 2 == side || pairs.get(i) == Values.MANY)
                .mapToObj(pairs::get)
                .toList();
    }

    private List<Value> delete(Node operand) {
        if (operand.parts().size() < 2 || !operand.text().equals("{")) {
            return List.of(Values.UNKNOWN);
        }
        Container.Hash hash = evaluator.variables.hash(operand.part(0));
        List<Value> removed = new ArrayList<>();
        for (Value key : evaluator.evaluate(operand.part(1), true)) {
            removed.add(evaluator.variables.get(hash, key));
            hash.symbolsOf.ifPresent(owner -> evaluator.symbols.remove(owner, key));
            if (!key.isKnown()) {
                hash.forget();
            } else if (hash.entries.remove(key.shape()) != null && !evaluator.variables.isCertain(hash)) {
                hash.open = true;
            }
        }
        return removed;
    }

    private List<Value> transform(Node node, Node body) {
        List<Value> results = new ArrayList<>();
        evaluator.statements.each("$_", evaluator.list(node.partsFrom(1)), value -> {
            if (node.text().equals("map")) {
                List<Value> mapped = evaluator.evaluate(body, true);
                evaluator.budget.spend(mapped.size());
                results.addAll(value == Values.MANY ? List.of(value) : mapped);
            } else {
                Optional<Boolean> kept = evaluator.scalar(body).truth();
                if (kept.orElse(true)) {
                    results.add(
                            kept.isEmpty() || value == Values.MANY
                                    ? Values.MANY
                                    : evaluator.scalar(Node.variable("$_")));
                }
            }
        });
        return results;
    }

    /** A comparison of the code's own is not followed: which names there are does not depend on their order. */
    private List<Value> sort(Node node, Node first) {
        List<Value> values = new ArrayList<>(evaluator.list(node.partsFrom(first.type() == Node.Type.BLOCK ? 1 : 0)));
        values.sort(Comparator.comparing((Value value) -> value == Values.MANY).thenComparing(Value::shape));
        return values;
    }

    private static List<Value> reversed(List<Value> values) {
        Collections.reverse(values);
        return values;
    }

    private static List<Value> counted(List<Value> values, boolean wantsList) {
        return wantsList
                ? values
                : List.of(values.contains(Values.MANY) ? Values.UNKNOWN : Value.of(Integer.toString(values.size())));
    }
}
