package heirloom.model.evaluator;

import heirloom.model.evaluator.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads, declares and assigns variables, their elements, and globs. */
final class Variables {
    private static final Set<String> FROM_OUTSIDE = Set.of("ENV", "INC", "ARGV", "SIG", "Config");

    /** The time from which the code at hand may not run, or 0 if it certainly does. */
    int doubtfulSince;

    /** What {@code local} must put back, newest last. */
    final List<Runnable> saved = new ArrayList<>();

    /** Storage that compiling a declaration made, which {@code BEGIN} blocks and named subs may have used. */
    final IdentityHashMap<Node, Container> compiled = new IdentityHashMap<>();

    private final Evaluator evaluator;
    private final Map<String, Container> globals = new HashMap<>();
    private final Map<Container, Container> copies = new HashMap<>();
    private final Map<Container, Iterator<Value>> iterators = new HashMap<>();
    private int clock;

    Variables(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    int now() {
        return ++clock;
    }

    Container fresh(char sigil) {
        return sigil == '@'
                ? new Container.Array(this, now())
                : sigil == '%' ? new Container.Hash(this, now()) : new Container.Cell(this, now());
    }

    Container.Cell newCell(Value value) {
        Container.Cell cell = new Container.Cell(this, now());
        cell.value = value == Values.MANY ? Values.UNKNOWN : value;
        return cell;
    }

    Container.Array newArray(List<Value> values) {
        Container.Array array = new Container.Array(this, now());
        array.values.addAll(values);
        return array;
    }

    Container.Hash newHash(List<Value> pairs) {
        Container.Hash hash = new Container.Hash(this, now());
        hash.fill(pairs);
        return hash;
    }

    /** Says whether a change to some storage, made now, is certain to be there when that is next read. */
    boolean isCertain(Container container) {
        return container.birth >= doubtfulSince;
    }

    List<Value> read(Node node, boolean wantsList) {
        if (node.sigil() == '*') {
            return List.of(new Value.Glob(globName(node)));
        }
        Container container = storage(node);
        if (container instanceof Container.Cell cell) {
            return List.of(cell.value);
        }
        List<Value> items = container.items();
        evaluator.budget.spend(items.size() / 8);
        int count = node.sigil() == '#' ? items.size() - 1 : node.sigil() == '%' ? items.size() / 2 : items.size();
        return wantsList && node.sigil() != '#'
                ? items
                : List.of(items.contains(Values.MANY) ? Values.UNKNOWN : Value.of(Integer.toString(count)));
    }

    /** Returns the storage of a variable or a dereference. Anything else has an unknown one. */
    Container storage(Node node) {
        char sigil = node.sigil() == '#' ? '@' : node.sigil();
        if (node.type() == Node.Type.DECLARATION) {
            declare(node);
            return storage(node.part(0));
        } else if (node.type() == Node.Type.VARIABLE) {
            String name = node.text().substring(1);
            return evaluator.bindings.find(sigil + name).map(this::own).orElseGet(() -> global(sigil, qualified(name)));
        } else if (node.type() != Node.Type.DEREFERENCE) {
            evaluator.scalar(node);
            return unknown('@');
        }
        Node inner =
                node.part(0).type() == Node.Type.BLOCK && node.part(0).parts().size() == 1
                        ? node.part(0).part(0)
                        : node.part(0);
        Value reference = evaluator.scalar(inner);
        if (reference == Values.UNDEF) {
            Container made = fresh(sigil);
            if (inner.type() == Node.Type.ELEMENT || inner.type() == Node.Type.VARIABLE) {
                assign(inner, made);
            }
            return made;
        } else if (reference instanceof Container container) {
            return own(container);
        }
        String name = reference instanceof Value.Glob glob ? glob.name().shape() : reference.shape();
        return name.equals(Value.HOLE) ? unknown(sigil) : global(sigil, qualified(name));
    }

    Container.Array array(Node node) {
        return storage(node) instanceof Container.Array array ? array : (Container.Array) unknown('@');
    }

    Container.Hash hash(Node node) {
        return storage(node) instanceof Container.Hash hash ? hash : (Container.Hash) unknown('%');
    }

    List<Value> elements(Node node) {
        boolean keyed = node.text().equals("{");
        Container from = node.type() == Node.Type.LIST_SLICE
                ? newArray(evaluator.evaluate(node.part(0), true))
                : keyed ? hash(node.part(0)) : array(node.part(0));
        List<Value> indexes = node.type() == Node.Type.ELEMENT
                ? List.of(evaluator.scalar(node.part(1)))
                : evaluator.evaluate(node.part(1), true);
        return indexes.stream()
                .map(index -> index == Values.MANY ? index : get(from, index))
                .toList();
    }

    List<Value> declare(Node node) {
        Node target = node.part(0);
        for (Node variable : target.type() == Node.Type.LIST ? target.parts() : List.of(target)) {
            if (node.text().equals("local")) {
                localise(variable);
            } else if (variable.type() == Node.Type.VARIABLE) {
                Container made = compiled.remove(variable);
                Container storage = node.text().equals("our")
                        ? global(variable.sigil(), qualified(variable.text().substring(1)))
                        : made != null ? made : fresh(variable.sigil());
                evaluator.bindings = evaluator.bindings.with(variable.text(), storage);
            }
        }
        return List.of(Values.UNDEF);
    }

    /** Assigns to a scalar, an element or a glob. */
    void assign(Node target, Value value) {
        if (target.type() == Node.Type.DECLARATION) {
            if (!(target.text().equals("local") && target.part(0).sigil() == '*')) {
                declare(target);
                assign(target.part(0), value);
            }
        } else if (target.type() == Node.Type.ASSIGNMENT
                || (target.type() == Node.Type.LIST && target.parts().size() == 1)) {
            assign(undeclared(target.part(0)), value);
        } else if (target.sigil() == '*') {
            assignGlob(globName(target), value);
        } else if (target.type() == Node.Type.ELEMENT) {
            Container container = target.text().equals("{") ? hash(target.part(0)) : array(target.part(0));
            put(container, evaluator.scalar(target.part(1)), value);
        } else if (target.sigil() == '$' && storage(target) instanceof Container.Cell cell) {
            cell.value = isCertain(cell) || cell.value.equals(value) ? value : Values.UNKNOWN;
        } else if (target.sigil() == '#') {
            storage(target).forget();
        }
    }

    /** Assigns to a list of targets, and returns the values that are left. */
    List<Value> assignList(Node target, List<Value> values) {
        List<Value> rest = values;
        if (target.type() == Node.Type.DECLARATION) {
            declare(target);
            return assignList(target.part(0), values);
        } else if (target.type() == Node.Type.LIST) {
            for (Node part : target.parts()) {
                rest = assignList(part, rest);
            }
            return rest;
        } else if (target.type() == Node.Type.SLICE) {
            Container container = target.text().equals("{") ? hash(target.part(0)) : array(target.part(0));
            for (Value index : evaluator.evaluate(target.part(1), true)) {
                put(container, index, Value.at(rest, 0));
                rest = tail(rest);
            }
            return rest;
        } else if (target.sigil() == '@' || target.sigil() == '%') {
            fill(storage(target), values);
            return List.of();
        }
        assign(target, Value.at(values, 0));
        return tail(values);
    }

    void fill(Container container, List<Value> values) {
        if (!isCertain(container)) {
            container.forget();
        } else if (container instanceof Container.Array array) {
            array.values.clear();
            array.values.addAll(values);
        } else if (container instanceof Container.Hash hash) {
            hash.entries.clear();
            hash.open = false;
            hash.fill(values);
        }
    }

    Value get(Container container, Value index) {
        if (container instanceof Container.Hash hash) {
            return hash.symbolsOf.isPresent() || !index.isKnown() ? Values.UNKNOWN : hash.get(index.shape());
        }
        return Operators.integer(index)
                .map(place -> Value.at(((Container.Array) container).values, place))
                .orElse(Values.UNKNOWN);
    }

    /** Returns the next key and value of a hash, as {@code each} does. */
    List<Value> next(Container.Hash hash) {
        Iterator<Value> rest =
                iterators.computeIfAbsent(hash, any -> hash.items().iterator());
        Value key = rest.hasNext() ? rest.next() : Values.UNDEF;
        if (rest.hasNext()) {
            return List.of(key, rest.next());
        }
        iterators.remove(hash);
        return key == Values.MANY ? List.of(key) : List.of();
    }

    /** Returns the full name of a glob or a sub, as far as it is known. */
    Value globName(Node node) {
        Value name =
                node.type() == Node.Type.VARIABLE ? Value.of(node.text().substring(1)) : evaluator.scalar(node.part(0));
        Value plain = name instanceof Container.Cell reference ? reference.value : name;
        return plain instanceof Value.Glob glob ? glob.name() : Value.of(qualified(plain.shape()));
    }

    String qualified(String name) {
        String plain = name.replaceFirst("^(main)?::(?=.*::)", "");
        return plain.startsWith("::")
                ? "main" + plain
                : plain.contains("::") || plain.startsWith(Value.HOLE)
                        ? plain
                        : evaluator.currentPackage + "::" + plain;
    }

    static String packageOf(String fullName) {
        return fullName.contains("::") ? fullName.substring(0, fullName.lastIndexOf("::")) : Value.HOLE;
    }

    static String nameOf(String fullName) {
        return fullName.contains("::") ? fullName.substring(fullName.lastIndexOf("::") + 2) : fullName;
    }

    static Node undeclared(Node target) {
        return target.type() == Node.Type.DECLARATION ? target.part(0) : target;
    }

    Container global(char sigil, String fullName) {
        String owner = packageOf(fullName);
        String name = nameOf(fullName);
        if (name.isEmpty() && sigil == '%') {
            Container.Hash table = (Container.Hash) unknown('%');
            table.symbolsOf = Optional.of(Value.of(owner));
            return table;
        } else if (name.equals("ISA") && sigil == '@' && !owner.contains(Value.HOLE)) {
            if (evaluator.symbols.isOwn(owner) && !evaluator.symbols.isOwn(evaluator.currentPackage)) {
                evaluator.symbols.notFollowed("another module may change its parents");
            }
            return newArray(
                    evaluator.symbols.parents(owner).stream().map(Value::of).toList());
        } else if (fullName.contains(Value.HOLE)
                || FROM_OUTSIDE.contains(name)
                || name.isEmpty()
                || !(Character.isLetter(name.charAt(0)) || (name.length() > 1 && name.charAt(0) == '_'))) {
            return name.matches("[1-9]") ? newCell(evaluator.patterns.group(Integer.parseInt(name))) : unknown(sigil);
        }
        Container known = globals.get(sigil + fullName);
        if (known == null) {
            known = evaluator
                    .symbols
                    .variable(owner, sigil + name)
                    .map(this::own)
                    .orElseGet(() -> fresh(sigil).copy(this));
            globals.put(sigil + fullName, known);
        }
        return known;
    }

    Optional<Container> used(String nameWithSigil) {
        return Optional.ofNullable(globals.get(nameWithSigil));
    }

    void alias(String fullName, Container storage) {
        globals.put(
                (storage instanceof Container.Array ? "@" : storage instanceof Container.Hash ? "%" : "$") + fullName,
                own(storage));
    }

    private void put(Container container, Value index, Value value) {
        if (container instanceof Container.Hash hash && hash.symbolsOf.isPresent()) {
            evaluator.symbols.install(hash.symbolsOf.get(), index, value instanceof Code ? value : Values.UNKNOWN);
        } else if (container instanceof Container.Hash hash) {
            hash.open |= !index.isKnown();
            if (index.isKnown()) {
                hash.entries.put(
                        index.shape(),
                        isCertain(hash) || value.equals(hash.get(index.shape())) ? value : Values.UNKNOWN);
            }
        } else if (container instanceof Container.Array array) {
            int place = Operators.integer(index).orElse(-1);
            if (place < 0 || place > array.values.size() || array.values.contains(Values.MANY)) {
                array.forget();
            } else if (place == array.values.size()) {
                array.values.add(isCertain(array) ? value : Values.MANY);
            } else {
                array.values.set(place, isCertain(array) ? value : Values.UNKNOWN);
            }
        }
    }

    private void assignGlob(Value name, Value value) {
        String fullName = name.shape();
        Value assigned = value;
        if (value instanceof Container.Cell reference && reference.value instanceof Value.Glob glob) {
            assigned = glob;
        }
        if (assigned instanceof Container storage) {
            alias(fullName, storage);
            return;
        } else if (assigned instanceof Value.Glob glob && glob.name() instanceof Value.Text other) {
            if (evaluator
                    .symbols
                    .defines(packageOf(other.value()), nameOf(other.value()))
                    .equals(Optional.of(false))) {
                return;
            }
            assigned = evaluator.calls.named(other.value());
        }
        evaluator.symbols.install(Value.of(packageOf(fullName)), Value.of(nameOf(fullName)), assigned);
    }

    private void localise(Node variable) {
        if (variable.is(Node.Type.VARIABLE, "$_")) {
            evaluator.bindings = evaluator.bindings.with("$_", fresh('$'));
        } else if (variable.sigil() == '$' && storage(variable) instanceof Container.Cell cell) {
            Value old = cell.value;
            saved.add(() -> cell.value = old);
        }
    }

    private Container own(Container container) {
        if (container.owner.equals(this)) {
            return container;
        }
        return copies.computeIfAbsent(container, foreign -> foreign.copy(this));
    }

    private Container unknown(char sigil) {
        Container container = fresh(sigil);
        container.forget();
        return container;
    }

    private static List<Value> tail(List<Value> values) {
        return values.isEmpty() || values.get(0) == Values.MANY ? values : values.subList(1, values.size());
    }
}
