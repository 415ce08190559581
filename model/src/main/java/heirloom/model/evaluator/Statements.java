package heirloom.model.evaluator;

import heirloom.model.evaluator.syntax.Node;
import heirloom.model.evaluator.syntax.Parser;
import heirloom.model.modules.facts.Range;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows blocks, branches and loops, and Perl's order of compiling and running. */
final class Statements {
    /** What source that was not followed must lack, to be sure to make no methods. */
    private static final Pattern MAKES_METHODS = Pattern.compile(
            "\\*\\s*[{$\\w][^;=]{0,200}=(?![=~>])|\\beval\\b(?!\\s*\\{)|\\bsub\\s+[\\w\0]|::\\{|\\b(?:has|with|around|before|after|import|use\\s+[A-Z\0]\\w*|mk_\\w+|add_(?:method|attribute|columns?))\\b");

    private static final Pattern VARIABLE = Pattern.compile("[$@%]\\{?(\\w+)");
    private static final Set<String> DEATHS = Set.of("die", "croak", "confess", "Carp::croak", "Carp::confess");

    Range site = new Range(0, 0);
    String sitePackage = "main";

    /** The jumps that may have been taken, and that leave what follows in doubt. */
    Set<Jump.Sort> possible = EnumSet.noneOf(Jump.Sort.class);

    private final Evaluator evaluator;
    private int stringEvals;

    Statements(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    void load(Node program) {
        scoped(() -> compile(program));
        evaluator.symbols.compilationEnded();
        try {
            run(program, false);
        } catch (Jump | Budget.Exhausted e) {
            // A return ends the file. Each statement has seen to its own exhaustion.
        }
    }

    List<Value> run(Node node, boolean wantsList) {
        return switch (node.type()) {
            case BLOCK -> scoped(() -> sequence(node.parts(), wantsList));
            case CONDITIONAL -> branch(node, wantsList);
            case FOREACH -> forEach(node);
            case WHILE -> repeat(node);
            case PACKAGE -> inPackage(node, () -> run(node.part(0), wantsList));
            case PHASE ->
                node.text().equals("BEGIN") || node.text().equals("END") ? List.of() : run(node.part(0), false);
            case OPAQUE -> skip(node.text(), "a statement could not be read");
            default -> List.of();
        };
    }

    /** Follows {@code eval} of a string. Where only parts of that are known, those must show that it makes no methods. */
    List<Value> evalString(Value code, boolean wantsList) {
        if (!code.isKnown()) {
            boolean hidden = code.shape().replace(Value.HOLE, "").isBlank()
                    || code.shape().matches("(?s).*[;\n]\\s*\0\\s*(;.*)?|\\s*\0.*");
            return skip(
                    hidden ? "eval" : code.shape().replaceAll("\\b(?:use|require)\\s+[\\w:\0]+(?:\\s*\\(\\s*\\))", ""),
                    "a string that is not constant is evaluated");
        }
        Script outer = evaluator.script;
        evaluator.script = new Script(code.shape());
        evaluator.budget.spend(code.shape().length() / 8);
        stringEvals++;
        try {
            Node program = Parser.program(code.shape());
            scoped(() -> compile(program));
            return run(program, wantsList);
        } finally {
            stringEvals--;
            evaluator.script = outer;
        }
    }

    /** Follows code that may not run. A death there is taken not to happen, as the file does load. */
    void perhaps(Runnable action) {
        Variables variables = evaluator.variables;
        int outer = variables.doubtfulSince;
        Set<Jump.Sort> before = EnumSet.copyOf(possible);
        variables.doubtfulSince = variables.now();
        try {
            action.run();
        } catch (Jump jump) {
            if (!jump.isDeath()) {
                possible.add(jump.sort);
            }
        } finally {
            variables.doubtfulSince = possible.equals(before) ? outer : variables.now();
        }
    }

    /** Follows a body once for each value, with a variable bound to it, and returns the values as it leaves them. */
    List<Value> each(String variable, List<Value> values, Consumer<Value> body) {
        List<Value> after = new ArrayList<>();
        Iterator<Value> rest = values.iterator();
        loop(() -> {
            if (!rest.hasNext()) {
                return false;
            }
            Value value = rest.next();
            Container.Cell cell = evaluator.variables.newCell(value);
            evaluator.bindings = evaluator.bindings.with(variable, cell);
            try {
                if (value == Values.MANY) {
                    perhaps(() -> body.accept(value));
                } else {
                    body.accept(value);
                }
            } finally {
                after.add(value == Values.MANY ? value : cell.value);
            }
            return true;
        });
        rest.forEachRemaining(after::add);
        return after;
    }

    <T> T scoped(Supplier<T> body) {
        Bindings bindings = evaluator.bindings;
        String currentPackage = evaluator.currentPackage;
        List<Runnable> saved = evaluator.variables.saved;
        int height = saved.size();
        try {
            return body.get();
        } finally {
            evaluator.bindings = bindings;
            evaluator.currentPackage = currentPackage;
            while (saved.size() > height) {
                saved.remove(saved.size() - 1).run();
            }
        }
    }

    /** Does what Perl does as it reads a statement: declares, defines subs, and runs {@code use} and {@code BEGIN}. */
    private List<Value> compile(Node node) {
        switch (node.type()) {
            case PACKAGE -> inPackage(node, () -> compile(node.part(0)));
            case BLOCK ->
                scoped(() -> {
                    node.parts().forEach(this::compile);
                    return node;
                });
            case USE -> begin(node, () -> use(node));
            case PHASE -> {
                compile(node.part(0));
                if (node.text().equals("BEGIN")) {
                    begin(node, () -> run(node.part(0), false));
                }
            }
            case DECLARATION -> declare(node);
            case SUB -> {
                node.parts().forEach(this::compile);
                if (!node.text().isEmpty()) {
                    String name = evaluator.variables.qualified(node.text().replace("'", "::"));
                    evaluator.symbols.compiled(
                            evaluator.calls.closure(node, Variables.packageOf(name), Variables.nameOf(name)),
                            stringEvals > 0);
                }
            }
            default -> node.parts().forEach(this::compile);
        }
        return List.of();
    }

    /** A {@code BEGIN} block is a sub of its own, so a {@code return} in it leaves the rest of the file in no doubt. */
    private void begin(Node node, Supplier<List<Value>> body) {
        Set<Jump.Sort> outer = EnumSet.copyOf(possible);
        int doubt = evaluator.variables.doubtfulSince;
        try {
            guarded(node, body);
        } catch (Jump jump) {
            if (jump.isDeath() && stringEvals > 0) {
                throw jump;
            }
        } finally {
            possible = outer;
            evaluator.variables.doubtfulSince = doubt;
        }
    }

    private void declare(Node node) {
        if (!node.text().equals("local")) {
            evaluator.variables.declare(node);
            Node target = node.part(0);
            for (Node variable : target.type() == Node.Type.LIST ? target.parts() : List.of(target)) {
                evaluator
                        .bindings
                        .find(variable.text())
                        .filter(any -> !node.text().equals("our"))
                        .ifPresent(storage -> evaluator.variables.compiled.put(variable, storage));
            }
        }
    }

    private List<Value> use(Node node) {
        boolean nothing = node.parts().size() > 1
                && node.part(1).type() == Node.Type.LIST
                && node.part(1).parts().isEmpty();
        String module = node.part(0).text();
        if (stringEvals > 0 && !evaluator.symbols.exists(module)) {
            throw new Jump(Jump.Sort.MISSING, List.of());
        } else if (!nothing) {
            evaluator.calls.use(
                    module,
                    node.text().equals("use") ? "import" : "unimport",
                    evaluator.list(node.partsFrom(1)),
                    evaluator.currentPackage);
        }
        return List.of();
    }

    private List<Value> inPackage(Node node, Supplier<List<Value>> block) {
        String outer = evaluator.currentPackage;
        evaluator.currentPackage =
                Variables.packageOf(evaluator.variables.qualified(node.text().replace("'", "::") + "::x"));
        if (node.parts().isEmpty()) {
            return List.of();
        }
        try {
            return block.get();
        } finally {
            evaluator.currentPackage = outer;
        }
    }

    private List<Value> sequence(List<Node> statements, boolean wantsList) {
        List<Value> result = List.of();
        for (int i = 0; i < statements.size(); i++) {
            Node statement = statements.get(i);
            boolean list = wantsList && i == statements.size() - 1;
            if (statement.type() != Node.Type.SUB && statement.type() != Node.Type.USE) {
                result = guarded(statement, () -> evaluator.evaluate(statement, list));
            }
        }
        return result;
    }

    /** A statement of the file itself is where its effects are said to be, and where a failure to follow ends. */
    private List<Value> guarded(Node statement, Supplier<List<Value>> body) {
        if (evaluator.calls.depth() > 0 || stringEvals > 0 || statement.end() == 0) {
            return body.get();
        }
        Range outer = site;
        site = new Range(statement.start(), statement.end());
        sitePackage = evaluator.currentPackage;
        try {
            return body.get();
        } catch (Budget.Exhausted e) {
            evaluator.symbols.notFollowed("there is too much here to follow");
        } catch (Jump jump) {
            if (!jump.isDeath() || evaluator.isInDoubt() || evaluator.builtins.isInEval()) {
                throw jump;
            } else if (jump.sort == Jump.Sort.DIE) {
                evaluator.symbols.notFollowed("as far as it can be followed, this would die");
            }
        } finally {
            site = outer;
        }
        return List.of(Values.MANY);
    }

    private List<Value> branch(Node node, boolean wantsList) {
        Optional<Boolean> truth = evaluator.scalar(node.part(0)).truth();
        if (truth.isEmpty() && dies(node.part(1)) != dies(node.part(2))) {
            truth = Optional.of(dies(node.part(2)));
        }
        if (truth.isPresent()) {
            return evaluator.evaluate(node.part(truth.get() ? 1 : 2), wantsList);
        }
        List<List<Value>> results = new ArrayList<>();
        node.partsFrom(1).forEach(side -> perhaps(() -> results.add(evaluator.evaluate(side, wantsList))));
        return merge(results);
    }

    /** Returns what is known of a result that is one of several. */
    static List<Value> merge(List<List<Value>> results) {
        if (results.stream().distinct().count() == 1) {
            return results.get(0);
        }
        boolean scalars = !results.isEmpty()
                && results.stream().allMatch(result -> result.size() == 1 && result.get(0) != Values.MANY);
        if (scalars && results.stream().allMatch(result -> result.get(0) instanceof Code)) {
            return List.of(new Code(((Code) results.get(0).get(0)).home(), "", Code.OPAQUE));
        }
        return List.of(scalars ? Values.UNKNOWN : Values.MANY);
    }

    private static boolean dies(Node node) {
        return node.type() == Node.Type.BLOCK
                ? !node.parts().isEmpty() && dies(node.part(node.parts().size() - 1))
                : node.type() == Node.Type.CALL && DEATHS.contains(node.text());
    }

    private List<Value> forEach(Node node) {
        Node source =
                node.part(1).type() == Node.Type.LIST && node.part(1).parts().size() == 1
                        ? node.part(1).part(0)
                        : node.part(1);
        List<Value> before = evaluator.evaluate(source, true);
        List<Value> after = each(node.part(0).text(), before, value -> evaluator.evaluate(node.part(2), false));
        // The loop's variable is an alias of each value.
        if (!after.equals(before)) {
            evaluator.variables.assignList(Variables.undeclared(source), after);
        }
        return List.of();
    }

    private List<Value> repeat(Node node) {
        loop(() -> {
            Optional<Boolean> truth = evaluator.scalar(node.part(0)).truth();
            Runnable body = () -> {
                try {
                    evaluator.evaluate(node.part(1), false);
                } finally {
                    evaluator.list(node.partsFrom(2));
                }
            };
            if (truth.isEmpty()) {
                // The second round sees what the first has made unknown.
                perhaps(body);
                perhaps(body);
            } else if (truth.get()) {
                body.run();
            }
            return truth.orElse(false) && !possible.contains(Jump.Sort.LAST) && !possible.contains(Jump.Sort.RETURN);
        });
        return List.of();
    }

    /** Runs rounds while they say to go on. Doubt that a possible {@code next} or {@code last} has cast ends with it. */
    private void loop(BooleanSupplier round) {
        Variables variables = evaluator.variables;
        int doubt = variables.doubtfulSince;
        Set<Jump.Sort> outer = possible;
        possible = EnumSet.noneOf(Jump.Sort.class);
        try {
            for (boolean more = true; more; ) {
                evaluator.budget.spend(1);
                try {
                    more = scoped(round::getAsBoolean);
                } catch (Jump jump) {
                    if (jump.sort != Jump.Sort.NEXT
                            && jump.sort != Jump.Sort.LAST
                            && !possible.contains(Jump.Sort.NEXT)) {
                        throw jump;
                    } else if (possible.contains(Jump.Sort.NEXT) && !jump.isDeath()) {
                        possible.add(jump.sort);
                    }
                    more = jump.sort == Jump.Sort.NEXT || possible.contains(Jump.Sort.NEXT);
                }
                possible.remove(Jump.Sort.NEXT);
                variables.doubtfulSince = possible.isEmpty() ? doubt : variables.now();
            }
        } finally {
            boolean mayReturn = possible.contains(Jump.Sort.RETURN);
            possible = outer;
            if (mayReturn) {
                possible.add(Jump.Sort.RETURN);
            }
            variables.doubtfulSince = mayReturn ? variables.now() : doubt;
        }
    }

    /** Passes over source, which leaves its lexical variables unknown. */
    private List<Value> skip(String source, String reason) {
        if (MAKES_METHODS.matcher(source).find()) {
            evaluator.symbols.notFollowed(reason);
        }
        Matcher variable = VARIABLE.matcher(source);
        while (variable.find()) {
            for (char sigil : "$@%".toCharArray()) {
                if (evaluator.bindings.find(sigil + variable.group(1)).isPresent()
                        && (sigil != '$' || source.contains("="))) {
                    evaluator
                            .variables
                            .storage(Node.variable(sigil + variable.group(1)))
                            .forget();
                }
            }
        }
        return List.of(Values.MANY);
    }
}
