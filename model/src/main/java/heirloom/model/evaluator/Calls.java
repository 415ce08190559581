package heirloom.model.evaluator;

import heirloom.model.evaluator.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows calls of functions, of code and of methods. */
final class Calls {
    /** The names that metaclasses and their like give to methods that change a class. */
    private static final Pattern MAKER = Pattern.compile(
            "(?:add|install|reinstall|remove|alias)_(?:\\w+_)?(?:methods?|attributes?|symbol|sub|modifier|accessors?)|apply|apply_\\w*roles?\\w*|mk_\\w+|import|unimport");

    private static final Pattern GLOB_ASSIGNMENT = Pattern.compile("(?m)(?:^|[;{])\\s*\\*[{$][^;=]{0,200}=(?![=~>])");

    /** Whether the code at hand has been told the name of one of the file's packages. */
    boolean exposed = true;

    private final Evaluator evaluator;
    private final Deque<String> callers = new ArrayDeque<>();
    private boolean wantsList;

    /** A sub that is written in Perl, with the variables that it can see. */
    record Closure(Script script, Node sub, String compiledIn, Bindings bindings) implements Code.Body {
        @Override
        public List<Value> run(Call call) {
            return call.evaluator().calls.enter(this, call);
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // Comparing its tree and its variables would be slow, and wrong.
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return sub.start();
        }
    }

    Calls(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    int depth() {
        return callers.size();
    }

    boolean wantsList() {
        return wantsList;
    }

    /** Above a {@code use} are its {@code BEGIN} block and an eval, both of the same package. */
    Optional<String> caller(int level) {
        Optional<String> found = level < 0
                ? Optional.empty()
                : level < callers.size()
                        ? callers.stream().skip(level).findFirst()
                        : Optional.ofNullable(callers.peekLast()).filter(any -> level < callers.size() + 2);
        exposed |= found.filter(evaluator.symbols::isOwn).isPresent();
        return found;
    }

    Code closure(Node sub, String home, String name) {
        // A large library keeps one of these for each sub, and most names come many times.
        return new Code(
                home.intern(),
                name.intern(),
                new Closure(evaluator.script, sub, evaluator.currentPackage, evaluator.bindings));
    }

    /** Returns the sub of a full name, which may be compiled or not yet defined. */
    Code named(String fullName) {
        String home = Variables.packageOf(fullName);
        String name = Variables.nameOf(fullName);
        return evaluator.symbols.function(home, name).orElse(new Code(home, name, Code.OPAQUE));
    }

    /** Returns what {@code \&name} or {@code \&{...}} refers to. */
    Value reference(Node node) {
        Value target =
                node.type() == Node.Type.VARIABLE ? Value.of(node.text().substring(1)) : evaluator.scalar(node.part(0));
        Value name = target instanceof Value.Glob glob ? glob.name() : target;
        return target instanceof Code
                ? target
                : name.text()
                        .<Value>map(text -> named(evaluator.variables.qualified(text)))
                        .orElse(Values.UNKNOWN);
    }

    /** A word that names no sub, and has no arguments, is a class's name. */
    List<Value> function(Node node, boolean list) {
        String fullName = evaluator.variables.qualified(node.text());
        boolean className = node.parts().isEmpty()
                && (node.text().endsWith("::")
                        || (node.text().contains("::") && evaluator.symbols.exists(node.text())));
        Optional<Code> found = className
                ? Optional.empty()
                : evaluator.symbols.function(Variables.packageOf(fullName), Variables.nameOf(fullName));
        if (found.isPresent()) {
            return invoke(found.get(), evaluator.list(node.parts()), list);
        } else if (node.parts().isEmpty()) {
            boolean named = className || evaluator.symbols.exists(node.text());
            return List.of(named ? Value.of(node.text().replaceFirst("::$", "")) : Values.MANY);
        }
        Node first = node.part(0);
        if (first.type() == Node.Type.CALL
                && first.text().matches("[A-Z]\\w*(::\\w+)*")
                && evaluator.symbols.exists(first.text())) {
            return method(
                    Value.of(first.text()),
                    Value.of(node.text()),
                    evaluator.list(Stream.concat(first.parts().stream(), node.partsFrom(1).stream())
                            .toList()),
                    list);
        }
        evaluator.list(node.parts());
        return unknown(Variables.nameOf(fullName));
    }

    List<Value> withSameArguments(Node node, boolean list) {
        return code(reference(node), evaluator.evaluate(Node.variable("@_"), true), list);
    }

    /** Follows {@code goto &sub}, which takes the place of the sub at hand. */
    List<Value> tailCall(Node target) {
        Value code = target.sigil() == '&' ? reference(target) : evaluator.scalar(target);
        List<Value> arguments = evaluator.evaluate(Node.variable("@_"), true);
        return code instanceof Code known
                ? known.body().run(new Call(evaluator, arguments, wantsList))
                : code(code, arguments, wantsList);
    }

    List<Value> code(Value code, List<Value> arguments, boolean list) {
        if (code instanceof Code known) {
            return invoke(known, arguments, list);
        } else if (code instanceof Value.Text name) {
            return invoke(named(evaluator.variables.qualified(name.value())), arguments, list);
        } else if (mentionsOwnPackage(arguments)) {
            evaluator.symbols.notFollowed("the class is handed to code that is not known");
        }
        return List.of(Values.MANY);
    }

    List<Value> method(Value invocant, Value method, List<Value> arguments, boolean list) {
        List<Value> all = new ArrayList<>(List.of(invocant));
        all.addAll(arguments);
        if (!(method instanceof Value.Text text)) {
            return code(method, all, list);
        }
        String name = Variables.nameOf(text.value());
        if (invocant instanceof Value.Instance record && record.subject() instanceof Container.Hash fields) {
            return List.of(fields.get(name));
        }
        String qualifier = text.value().contains("::") ? Variables.packageOf(text.value()) : "";
        String className = invocant instanceof Value.Instance instance
                ? instance.className()
                : invocant.text().orElse("");
        boolean above = qualifier.equals("SUPER") || qualifier.endsWith("next");
        Optional<Code> found = above
                ? evaluator.symbols.method(evaluator.currentPackage, name, true)
                : className.isEmpty() && qualifier.isEmpty()
                        ? Optional.empty()
                        : evaluator.symbols.method(qualifier.isEmpty() ? className : qualifier, name, false);
        // Only a rule knows an object's insides, and a constructor is taken to do no more than make one.
        boolean written = found.filter(Code::isWritten).isPresent();
        if (name.equals("new") && !className.isEmpty() && (written || found.isEmpty())) {
            return List.of(new Value.Instance(className, Values.UNKNOWN));
        } else if (found.isPresent()
                && (!written || !(invocant instanceof Value.Instance) || assignsToAGlob(found.get()))) {
            return invoke(found.get(), all, list);
        } else if (!className.isEmpty() && (name.equals("can") || name.equals("isa"))) {
            return List.of(universal(className, name, Value.at(arguments, 0)));
        } else if (found.isEmpty()
                && invocant instanceof Value.Text
                && evaluator.symbols.isOwn(className)
                && evaluator.symbols.method(className, "AUTOLOAD", false).isPresent()
                && !name.matches("(un)?import|VERSION|DOES")) {
            evaluator.symbols.notFollowed("`" + name + "` goes to AUTOLOAD, which may make methods");
        }
        return (name.equals("import") || name.equals("unimport")) && invocant instanceof Value.Text
                ? List.of()
                : unknown(name);
    }

    void use(String module, String method, List<Value> arguments, String from) {
        Optional<Code> found = evaluator.symbols.method(module, method, false);
        if (found.isPresent()) {
            List<Value> all = new ArrayList<>(List.of(Value.of(module)));
            all.addAll(arguments);
            from(from, () -> invoke(found.get(), all, false));
        } else if (method.equals("import") && !evaluator.symbols.exists(module)) {
            evaluator.symbols.notFollowed(module + " was not found, and may give it methods");
        } else if (method.equals("import") && evaluator.symbols.mayImport(module)) {
            evaluator.symbols.notFollowed(module + " may have an import that gives it methods");
        }
    }

    <T> T from(String callingPackage, Supplier<T> call) {
        String outer = evaluator.currentPackage;
        evaluator.currentPackage = callingPackage;
        try {
            return call.get();
        } finally {
            evaluator.currentPackage = outer;
        }
    }

    /** Code of another module that is not told a package's name cannot change it, so giving up on that leaves no gap. */
    List<Value> invoke(Code code, List<Value> arguments, boolean list) {
        boolean outerExposed = exposed;
        boolean outermost = callers.isEmpty();
        if (evaluator.symbols.isOwn(evaluator.currentPackage) && !evaluator.symbols.isOwn(code.home())) {
            exposed = mentionsOwnPackage(arguments) || code.name().equals("import");
        }
        if (outermost) {
            evaluator.budget.floor = Math.max(0, evaluator.budget.left - Budget.STEPS_FOR_A_CALL);
        }
        callers.push(evaluator.currentPackage);
        try {
            return code.body().run(new Call(evaluator, arguments, list));
        } catch (Budget.Exhausted e) {
            if (!outermost || exposed) {
                throw e;
            }
            return List.of(Values.MANY);
        } catch (Jump jump) {
            if (!outermost || exposed || jump.sort != Jump.Sort.DIE) {
                throw jump;
            }
            return List.of(Values.MANY);
        } finally {
            callers.pop();
            exposed = outermost || outerExposed || (exposed && !evaluator.symbols.isOwn(evaluator.currentPackage));
            evaluator.budget.floor = outermost ? 0 : evaluator.budget.floor;
        }
    }

    private List<Value> enter(Closure closure, Call call) {
        Statements statements = evaluator.statements;
        Script script = evaluator.script;
        boolean outerList = wantsList;
        int doubt = evaluator.variables.doubtfulSince;
        Set<Jump.Sort> outerJumps = statements.possible;
        statements.possible = EnumSet.noneOf(Jump.Sort.class);
        wantsList = call.wantsList();
        try {
            return statements.scoped(() -> {
                Optional<Container> topic = evaluator.bindings.find("$_");
                evaluator.script = closure.script();
                evaluator.currentPackage = closure.compiledIn();
                evaluator.bindings = closure.bindings().with("@_", evaluator.variables.newArray(call.arguments()));
                topic.ifPresent(cell -> evaluator.bindings = evaluator.bindings.with("$_", cell));
                List<Value> result = result(closure.script().bodyOf(closure.sub()), call.wantsList());
                return statements.possible.contains(Jump.Sort.RETURN) ? List.of(Values.MANY) : result;
            });
        } finally {
            evaluator.script = script;
            wantsList = outerList;
            evaluator.variables.doubtfulSince = doubt;
            statements.possible = outerJumps;
        }
    }

    private List<Value> result(Node body, boolean list) {
        try {
            return evaluator.evaluate(body, list);
        } catch (Jump jump) {
            if (jump.isDeath() && !evaluator.statements.possible.contains(Jump.Sort.RETURN)) {
                throw jump;
            }
            return jump.values;
        }
    }

    private Value universal(String className, String question, Value argument) {
        Symbols symbols = evaluator.symbols;
        if (!(argument instanceof Value.Text name)) {
            return Values.UNKNOWN;
        }
        Optional<Value> yes = question.equals("isa")
                ? Optional.of(Values.TRUE)
                        .filter(any -> symbols.lineage(className).contains(name.value()))
                : symbols.method(className, name.value(), false).map(Value.class::cast);
        return yes.orElseGet(() -> symbols.isComplete(className) ? Values.FALSE : Values.UNKNOWN);
    }

    private static boolean assignsToAGlob(Code code) {
        return code.body() instanceof Closure closure
                && GLOB_ASSIGNMENT
                        .matcher(closure.script().source)
                        .region(closure.sub().start(), closure.sub().end())
                        .find();
    }

    private List<Value> unknown(String name) {
        if (MAKER.matcher(name).matches()) {
            evaluator.symbols.notFollowed("`" + name + "` is not followed, and may make methods");
        }
        return List.of(Values.MANY);
    }

    private boolean mentionsOwnPackage(List<Value> arguments) {
        return arguments.stream().flatMap(argument -> argument.items().stream()).anyMatch(value -> {
            String text = value instanceof Value.Instance instance
                    ? instance.subject().shape()
                    : value.shape();
            return evaluator.symbols.isOwn(text) || evaluator.symbols.isOwn(Variables.packageOf(text));
        });
    }
}
