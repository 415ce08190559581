package heirloom.model.methods.rules;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.InstalledSub;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.RuleCall;
import java.util.List;

/**
 * Moose's metaclasses, and its functions that change a class.
 *
 * <pre>{@code
 * __PACKAGE__->meta->add_method(legs => sub { 4 });
 * apply_all_roles(__PACKAGE__, 'Barks');
 * }</pre>
 */
final class MetaclassRule {
    private static final String META = "Moose::Meta::Class";

    private MetaclassRule() {}

    static void register(Handlers handlers) {
        handlers.answer("Moo::Object Moose::Object Mouse::Object", "meta", call -> List.of(metaOf(call.argument(0))));
        handlers.answer("Moose::Util Class::MOP", "find_meta class_of", call -> List.of(metaOf(call.argument(0))));
        handlers.answer(
                META + " Class::MOP::Class Moose::Meta::Role", "initialize", call -> List.of(metaOf(call.argument(1))));
        handlers.answer(
                META,
                "name",
                call -> List.of(call.argument(0) instanceof Value.Instance meta ? meta.subject() : Values.UNKNOWN));
        handlers.on("metaclass", "import", call -> giveMeta(call, call.caller()));
        handlers.ignore(META + " Class::MOP::Class", "import make_immutable make_mutable");
        handlers.on(
                META,
                "add_method",
                call -> call.withInvocant(table -> call.define(
                        table,
                        InstalledSub.Sort.GENERATED,
                        "add_method",
                        call.names(table, List.of(call.argument(1))))));
        handlers.on(
                META,
                "remove_method",
                call -> call.withInvocant(
                        table -> call.names(table, List.of(call.argument(1))).forEach(table::remove)));
        handlers.on(
                META,
                "add_attribute",
                call -> call.withInvocant(table -> call.names(
                                table, List.of(call.argument(1) instanceof Value.Text name ? name : Values.UNKNOWN))
                        .forEach(name -> AttributeMethods.declare(call, table, name, call.options(2)))));
        handlers.on(
                META,
                "apply",
                call -> call.withPackage(
                        call.argument(1),
                        table -> RoleComposition.apply(call, table, List.of(call.argument(0), call.options(2)))));
        for (String word : List.of("before", "after", "around", "override", "augment")) {
            handlers.on(
                    META,
                    "add_" + word + "_method_modifier",
                    call -> call.withInvocant(table -> MooseSugarRule.apply(call, word, table, call.argumentsFrom(1))));
        }
        handlers.on(
                "Moose::Util Mouse::Util",
                "apply_all_roles ensure_all_roles",
                call -> call.withInvocant(table -> RoleComposition.apply(call, table, call.argumentsFrom(1))));
        handlers.answer("Moose Moose::Role", "init_meta", call -> {
            Value target = call.options(1).get("for_class");
            call.withPackage(target, table -> {
                table.setFramework(
                        table.framework().isEmpty() ? call.argument(0).shape() : table.framework());
                giveMeta(call, table);
            });
            return List.of(metaOf(target));
        });
        handlers.answer("Moose::Util::MetaRole", "apply_metaroles", call -> {
            call.withPackage(call.options(0).get("for"), table -> noteTraits(call.options(0), table));
            return List.of(metaOf(call.options(0).get("for")));
        });
        handlers.on(
                "Moose::Util::MetaRole",
                "apply_base_class_roles",
                call -> call.withPackage(
                        call.options(0).get("for"),
                        table -> call.load()
                                .gap(table, PackageTable.Scope.METHODS, "it is given a base class with roles")));
    }

    static Value metaOf(Value packageName) {
        return packageName instanceof Value.Instance ? packageName : new Value.Instance(META, packageName);
    }

    static void giveMeta(RuleCall call, PackageTable table) {
        Code meta = Handlers.query(table.name, "meta", asked -> List.of(metaOf(asked.argument(0))));
        call.load()
                .put(
                        table,
                        "meta",
                        new InstalledSub(
                                meta,
                                InstalledSub.Sort.GENERATED,
                                "Moose",
                                call.load().place(table),
                                List.of()));
    }

    /** A trait of attributes can change what {@code has} makes. */
    static void noteTraits(Container.Hash options, PackageTable table) {
        if (options.get(table.isRole() ? "role_metaroles" : "class_metaroles") instanceof Container.Hash traits
                && (traits.entries().containsKey("attribute")
                        || traits.entries().containsKey("applied_attribute"))) {
            table.notes.put(AttributeMethods.RENAMED, Values.TRUE);
        }
    }
}
