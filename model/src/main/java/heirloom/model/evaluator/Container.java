package heirloom.model.evaluator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A variable's storage. */
public abstract sealed class Container implements Value {
    /** The evaluator that made it. Any other works on a copy, so that loading one class cannot colour another. */
    final Object owner;

    /** When it was made. Code that may not run can change only younger containers for certain. */
    final int birth;

    private Container(Object owner, int birth) {
        this.owner = owner;
        this.birth = birth;
    }

    abstract Container copy(Object newOwner);

    /** Makes its content unknown. */
    abstract void forget();

    /** A scalar. */
    public static final class Cell extends Container {
        Value value = Values.UNDEF;

        Cell(Object owner, int birth) {
            super(owner, birth);
        }

        public Value value() {
            return value;
        }

        @Override
        Container copy(Object newOwner) {
            Cell copy = new Cell(newOwner, 0);
            copy.value = value;
            return copy;
        }

        @Override
        void forget() {
            value = Values.UNKNOWN;
        }
    }

    /** An array. */
    public static final class Array extends Container {
        final List<Value> values = new ArrayList<>();

        Array(Object owner, int birth) {
            super(owner, birth);
        }

        @Override
        public List<Value> items() {
            return List.copyOf(values);
        }

        @Override
        Container copy(Object newOwner) {
            Array copy = new Array(newOwner, 0);
            copy.values.addAll(values);
            return copy;
        }

        @Override
        void forget() {
            values.clear();
            values.add(Values.MANY);
        }
    }

    /** A hash. */
    public static final class Hash extends Container {
        final Map<String, Value> entries = new LinkedHashMap<>();

        /** Whether it may have keys that are not known. */
        boolean open;

        /** If it is a package's symbol table, that package's name. */
        Optional<Value> symbolsOf = Optional.empty();

        Hash(Object owner, int birth) {
            super(owner, birth);
        }

        /** Returns the hash of some keys and values. */
        public static Hash of(List<Value> pairs) {
            Hash hash = new Hash(Hash.class, 0);
            hash.fill(pairs);
            return hash;
        }

        public Value get(String key) {
            return entries.getOrDefault(key, open ? Values.UNKNOWN : Values.UNDEF);
        }

        /** Returns the entries that are known. */
        public Map<String, Value> entries() {
            return Collections.unmodifiableMap(entries);
        }

        public boolean isOpen() {
            return open;
        }

        @Override
        public List<Value> items() {
            List<Value> pairs = new ArrayList<>();
            entries.forEach((key, value) -> pairs.addAll(List.of(new Text(key), value)));
            if (open) {
                pairs.add(Values.MANY);
            }
            return pairs;
        }

        /** An unknown number of values in a value's place is taken for one: that is what a call there nearly always gives. */
        void fill(List<Value> pairs) {
            for (int i = 0; i < pairs.size(); i += pairs.get(i) == Values.MANY ? 1 : 2) {
                Value value = i + 1 < pairs.size() ? pairs.get(i + 1) : Values.UNDEF;
                if (pairs.get(i) instanceof Text key) {
                    entries.put(key.value(), value == Values.MANY ? Values.UNKNOWN : value);
                } else {
                    open = true;
                }
            }
        }

        @Override
        Container copy(Object newOwner) {
            Hash copy = new Hash(newOwner, 0);
            copy.entries.putAll(entries);
            copy.open = open;
            copy.symbolsOf = symbolsOf;
            return copy;
        }

        @Override
        void forget() {
            entries.clear();
            open = true;
        }
    }
}
