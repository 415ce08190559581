package heirloom.model.evaluator;

import java.util.List;

/**
 * One call of a sub.
 *
 * @param wantsList whether it is in list context
 */
public record Call(Evaluator evaluator, List<Value> arguments, boolean wantsList) {
    public Value argument(int index) {
        return Value.at(arguments, index);
    }

    public List<Value> argumentsFrom(int index) {
        int many = arguments.indexOf(Values.MANY);
        return arguments.subList(
                Math.min(many >= 0 ? Math.min(many, index) : index, arguments.size()), arguments.size());
    }

    /** Returns the package that the call is written in. */
    public String caller() {
        return evaluator.caller(0).orElse("main");
    }
}
