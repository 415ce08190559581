package heirloom.model.methods.rules;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.InstalledSub;
import heirloom.model.methods.ModuleLoad;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.Place;
import heirloom.model.methods.RuleCall;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What one {@code with} does: the methods, attributes, modifiers and requirements that its roles bring. */
final class RoleComposition {
    /** A role's note of where its {@code use} ends. Role::Tiny takes no sub from above that for a method. */
    static final String BEGUN_AT = "begun at";

    /** A parameterised role's notes: its block, and the start of the key for each parameter's default. */
    static final String BODY = "role block";

    static final String PARAMETER = "parameter ";

    /** The class of the object that a parameterised role's block is given. */
    static final String PARAMETERS = "MooseX::Role::Parameterized::Parameters";

    private final RuleCall call;
    private final PackageTable consumer;
    private final Map<String, InstalledSub> offered = new LinkedHashMap<>();
    private final Map<String, String> conflicts = new TreeMap<>();
    private final List<PackageTable> roles = new ArrayList<>();

    private RoleComposition(RuleCall call, PackageTable consumer) {
        this.call = call;
        this.consumer = consumer;
    }

    /** Each role's name may be followed by a hash of options. */
    static void apply(RuleCall call, PackageTable consumer, List<Value> arguments) {
        RoleComposition composition = new RoleComposition(call, consumer);
        for (int i = 0; i < arguments.size(); i++) {
            Value role = arguments.get(i) instanceof Value.Instance meta ? meta.subject() : arguments.get(i);
            composition.offer(
                    role,
                    i + 1 < arguments.size() && arguments.get(i + 1) instanceof Container.Hash
                            ? (Container.Hash) arguments.get(++i)
                            : Container.Hash.of(List.of()));
        }
        composition.compose();
    }

    /** Returns the subs that a role gives its consumers. */
    static Map<String, InstalledSub> methodsOf(PackageTable role) {
        boolean byPlace =
                role.framework().equals("Moo::Role") || role.framework().equals("Role::Tiny");
        int begun = Integer.parseInt(
                role.notes.getOrDefault(BEGUN_AT, Value.of("0")).shape());
        Map<String, InstalledSub> methods = new LinkedHashMap<>(role.subs());
        methods.entrySet().removeIf(entry -> {
            InstalledSub sub = entry.getValue();
            boolean own = sub.place().packageName().equals(role.name);
            return entry.getKey().equals("meta")
                    || (own
                            && (byPlace
                                    ? sub.place().range().start() < begun
                                    : sub.sort() == InstalledSub.Sort.IMPORT
                                            || (sub.generator().equals("an import")
                                                    && !sub.code().home().equals(role.name))));
        });
        return methods;
    }

    /** Says whether a class is known to have no such method by now. */
    static boolean lacks(RuleCall call, PackageTable table, String method) {
        ModuleLoad load = call.load();
        return !load.evaluator().isInDoubt()
                && !table.subs().containsKey(method)
                && load.method(table.name, method, false).isEmpty()
                && !List.of("isa", "can", "DOES", "VERSION", "new", "does", "meta")
                        .contains(method)
                && load.lineageOf(table).stream().allMatch(each -> each.gaps().isEmpty())
                && load.isComplete(table.name);
    }

    private void offer(Value name, Container.Hash options) {
        Optional<PackageTable> found =
                name.text().map(text -> text.replaceFirst("^(main)?::", "")).flatMap(call.load()::loaded);
        if (found.isEmpty()) {
            call.load()
                    .gap(
                            consumer,
                            PackageTable.Scope.METHODS,
                            name.isKnown()
                                    ? "the role " + name.shape() + " was not found"
                                    : "a role's name is computed");
            // A name that the file does not spell out may be of a role that was made on the spot.
            name.text()
                    .filter(call.load().place(consumer).file().source()::contains)
                    .filter(any -> !call.load().evaluator().isInDoubt())
                    .ifPresent(missing -> consumer.addFault(
                            new PackageTable.Fault("missing-role", call.load().place(consumer), missing)));
            return;
        }
        PackageTable role = found.get();
        if (!role.isRole()) {
            call.load()
                    .gap(consumer, PackageTable.Scope.METHODS, role.name + " is a role by means that are not followed");
        }
        offer(role, options);
        if (role.notes.get(BODY) instanceof Code body) {
            offer(instantiate(role, body, options), options);
        }
    }

    private void offer(PackageTable role, Container.Hash options) {
        roles.add(role);
        Container.Hash aliases =
                options.get("-alias") instanceof Container.Hash hash ? hash : Container.Hash.of(List.of());
        List<String> excluded =
                call.names(consumer, List.of(options.isOpen() ? Values.UNDEF : options.get("-excludes")));
        methodsOf(role).forEach((method, sub) -> {
            aliases.get(method).text().ifPresent(alias -> offer(alias, sub));
            if (!excluded.contains(method)) {
                offer(method, sub);
            }
        });
    }

    private void offer(String method, InstalledSub sub) {
        InstalledSub other = offered.putIfAbsent(method, sub);
        if (other != null
                && !other.place().equals(sub.place())
                && other.sort() == InstalledSub.Sort.METHOD
                && sub.sort() == InstalledSub.Sort.METHOD) {
            conflicts.put(
                    method, other.place().packageName() + " and " + sub.place().packageName());
        }
    }

    private PackageTable instantiate(PackageTable role, Code body, Container.Hash options) {
        List<Value> pairs = new ArrayList<>();
        role.notes.forEach((key, value) -> {
            if (key.startsWith(PARAMETER)) {
                pairs.addAll(List.of(
                        Value.of(key.substring(PARAMETER.length())),
                        value instanceof Code code
                                ? Value.at(call.load().evaluator().call(code, List.of(), role.name), 0)
                                : value));
            }
        });
        pairs.addAll(options.items());
        PackageTable made = new PackageTable(role.name);
        made.setFramework(role.framework());
        Value parameters = new Value.Instance(PARAMETERS, Container.Hash.of(pairs));
        call.load()
                .redirect(
                        role.name,
                        made,
                        () -> call.load().evaluator().call(body, List.of(parameters, Values.MANY), consumer.name));
        return made;
    }

    private void compose() {
        Place place = call.load().place(consumer);
        conflicts.forEach((method, between) -> {
            if (consumer.subs().containsKey(method)) {
                return;
            } else if (consumer.isRole()) {
                consumer.required.add(method);
                offered.remove(method);
            } else if (consumer.gaps().isEmpty()) {
                consumer.addFault(new PackageTable.Fault(
                        "role-conflict",
                        place,
                        "the roles " + between + " both have `" + method + "`; define it in " + consumer.name
                                + ", or compose them one at a time"));
            }
        });
        offered.forEach((method, sub) -> {
            InstalledSub present = consumer.subs().get(method);
            if (present == null || present.sort() == InstalledSub.Sort.IMPORT) {
                call.load().put(consumer, method, sub);
            }
        });
        roles.forEach(this::takeTheRest);
        if (!consumer.isRole() && consumer.framework().isEmpty() && !roles.isEmpty()) {
            // Role::Tiny gives these to a class that has no framework to inherit them from.
            call.define(
                    consumer,
                    InstalledSub.Sort.GENERATED,
                    "Role::Tiny",
                    Stream.of("does", "DOES")
                            .filter(name -> call.load()
                                    .method(consumer.name, name, false)
                                    .isEmpty())
                            .toList());
        }
        for (PackageTable role : roles) {
            role.required.stream()
                    .filter(method -> !consumer.isRole() && lacks(call, consumer, method))
                    .forEach(method -> consumer.addFault(new PackageTable.Fault(
                            "unmet-requirement",
                            place,
                            role.name + " requires `" + method + "`, which " + consumer.name
                                    + " does not have at this point; define it, or move its `has` above the `with`")));
        }
        roles.forEach(role ->
                List.copyOf(role.modifiers).forEach(modifier -> MooseSugarRule.modify(call, consumer, modifier)));
    }

    private void takeTheRest(PackageTable role) {
        consumer.roles.add(role.name);
        consumer.roles.addAll(List.copyOf(role.roles));
        Map.copyOf(role.attributes).forEach(consumer.attributes::putIfAbsent);
        role.gaps().stream()
                .filter(gap -> gap.scope() == PackageTable.Scope.METHODS
                        || !role.framework().startsWith("Moose"))
                .forEach(consumer::addGap);
        if (consumer.isRole()) {
            consumer.required.addAll(List.copyOf(role.required));
        }
    }
}
