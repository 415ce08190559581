package heirloom.model.methods;

import heirloom.model.evaluator.Call;
import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** The subs whose effect a rule states, so that their own source is not followed. */
public final class Handlers {
    private final Map<String, Code> byName = new HashMap<>();
    private final List<String> inert = new ArrayList<>();

    /** What a call does. */
    public interface Action {
        void run(RuleCall call);
    }

    /** What a call does and gives. */
    public interface Query {
        List<Value> run(RuleCall call);
    }

    /** Returns a sub that a rule stands behind. */
    public static Code code(String home, String name, Action action) {
        return query(home, name, call -> {
            action.run(call);
            return List.of(Values.UNKNOWN);
        });
    }

    public static Code query(String home, String name, Query query) {
        return new Code(
                home,
                name,
                call -> query.run(new RuleCall((ModuleLoad) call.evaluator().symbols(), call)));
    }

    /** States what each of some subs does in each of some packages. Names have spaces between them. */
    public void on(String packages, String subs, Action action) {
        register(packages, subs, (home, name) -> code(home, name, action));
    }

    public void answer(String packages, String subs, Query query) {
        register(packages, subs, (home, name) -> query(home, name, query));
    }

    /** States that some subs make no methods. */
    public void ignore(String packages, String subs) {
        register(packages, subs, (home, name) -> new Code(home, name, Code.OPAQUE));
    }

    /** States that a sub of some packages, or of those beneath them, makes no methods unless it is handed a class. */
    public void ignoreAll(String packages) {
        inert.addAll(List.of(packages.split(" ")));
    }

    Optional<Code> find(String packageName, String name) {
        return Optional.ofNullable(byName.get(packageName + "::" + name));
    }

    /** Returns a sub as it is to be followed. */
    Code asFollowed(Code code) {
        if (!code.isWritten() && !code.body().equals(Code.OPAQUE)) {
            return code;
        }
        return find(code.home(), code.name()).orElseGet(() -> {
            boolean ignored = !code.name().endsWith("import")
                    && inert.stream().anyMatch(prefix -> (code.home() + "::").startsWith(prefix + "::"));
            return ignored
                    ? new Code(
                            code.home(),
                            code.name(),
                            call -> isHandedTheClass(call) ? code.body().run(call) : Code.OPAQUE.run(call))
                    : code;
        });
    }

    private static boolean isHandedTheClass(Call call) {
        return call.arguments().stream()
                .anyMatch(value -> call.evaluator().symbols().isOwn(value.shape()));
    }

    private void register(String packages, String subs, BiFunction<String, String, Code> code) {
        for (String home : packages.strip().split("\\s+", -1)) {
            for (String name : subs.strip().split("\\s+", -1)) {
                byName.put(home + "::" + name, code.apply(home, name));
            }
        }
    }
}
