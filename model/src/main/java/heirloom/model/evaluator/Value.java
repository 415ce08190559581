package heirloom.model.evaluator;

import java.util.List;
import java.util.Optional;

/** A Perl value, as far as it is known. An array, a hash or a cell stands for a reference to itself. */
public sealed interface Value
        permits Value.Text, Value.Unknown, Value.Special, Value.Glob, Value.Regex, Value.Instance, Container, Code {
    /** In the shape of an unknown string, this stands for each part that is not known. */
    String HOLE = "\0";

    /** A string or a number. */
    record Text(String value) implements Value {}

    /** A value of which at most some parts are known. */
    record Unknown(String shape) implements Value {}

    /** The values that there is one of. */
    enum Special implements Value {
        UNDEF,
        MANY
    }

    /** A symbol, by its full name. */
    record Glob(Value name) implements Value {}

    /** A pattern, with its flags inside it. */
    record Regex(String source) implements Value {}

    /**
     * An object, whose insides are not followed.
     *
     * @param subject what it stands for, such as the package of a metaclass; or a hash of what its methods give
     */
    record Instance(String className, Value subject) implements Value {}

    /** Returns the string that has this shape. */
    static Value of(String shape) {
        return shape.length() > Budget.LONGEST_STRING
                ? Values.UNKNOWN
                : shape.contains(HOLE) ? new Unknown(shape) : new Text(shape);
    }

    static Value of(Optional<Boolean> truth) {
        return truth.map(known -> known ? Values.TRUE : Values.FALSE).orElse(Values.UNKNOWN);
    }

    /** Returns the item of a list at an index, which after an unknown number of items is unknown. */
    static Value at(List<Value> list, int index) {
        int many = list.indexOf(Values.MANY);
        if (many >= 0 && (index >= many || index < 0)) {
            return Values.UNKNOWN;
        }
        int place = index < 0 ? list.size() + index : index;
        return place >= 0 && place < list.size() ? list.get(place) : Values.UNDEF;
    }

    /** Returns it as a string, with a {@link #HOLE} for what is not known. */
    default String shape() {
        if (this instanceof Text text) {
            return text.value();
        }
        return this instanceof Regex regex ? regex.source() : this == Values.UNDEF ? "" : HOLE;
    }

    /** Returns it as a string, if it is a known one. */
    default Optional<String> text() {
        return this instanceof Text text ? Optional.of(text.value()) : Optional.empty();
    }

    default boolean isKnown() {
        return !(this instanceof Unknown) && this != Values.MANY;
    }

    /** Returns whether Perl takes it for true, if that is known. */
    default Optional<Boolean> truth() {
        String shape = shape();
        if (!isKnown()) {
            return shape.replace(HOLE, "").length() > 1 ? Optional.of(true) : Optional.empty();
        }
        return Optional.of(!shape.isEmpty() && !shape.equals("0"));
    }

    /** Returns the items of an array, the keys and values of a hash, or else this one value. */
    default List<Value> items() {
        return List.of(this);
    }
}
