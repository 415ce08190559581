package heirloom.model.methods.rules;

import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.InstalledSub;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.RuleCall;
import java.util.List;
import java.util.stream.Stream;

/**
 * The columns and relationships of a DBIx::Class result.
 *
 * <pre>{@code
 * __PACKAGE__->add_columns(name => { data_type => 'text' }, 'age');
 * __PACKAGE__->has_many(tricks => 'Zoo::Trick', 'dog_id');
 * }</pre>
 */
final class DbixColumnsRule {
    /** Named as well as the components, so that a class is read even where DBIx::Class is not installed. */
    private static final String CORE = " DBIx::Class::Core";

    private DbixColumnsRule() {}

    static void register(Handlers handlers) {
        handlers.on(
                "DBIx::Class::ResultSourceProxy" + CORE,
                "add_columns add_column",
                call -> call.withInvocant(table -> columns(call, table)));
        handlers.on(
                "DBIx::Class::ResultSourceProxy::Table" + CORE,
                "table",
                call -> call.withInvocant(table -> {
                    if (call.argument(1) != Values.UNDEF) {
                        AccessorMakersRule.withAlias(call, table, "table", Value.of("result_source_instance"));
                    }
                }));
        handlers.ignore("DBIx::Class::ResultSourceProxy" + CORE, """
                set_primary_key add_unique_constraint add_unique_constraints remove_columns remove_column resultset_class
                resultset_attributes result_class sequence inflate_column source_name""");
        handlers.ignore(
                "Class::C3::Componentised DBIx::Class::Componentised" + CORE,
                "load_components load_own_components ensure_class_loaded inject_base");
        handlers.ignore("DBIx::Class::Schema", "load_namespaces load_classes register_class register_source");
        relationship(handlers, "BelongsTo", "belongs_to", "%");
        relationship(handlers, "HasOne", "has_one", "%");
        relationship(handlers, "HasOne", "might_have", "%");
        relationship(handlers, "HasMany", "has_many", "% %_rs add_to_%");
        relationship(handlers, "ManyToMany", "many_to_many", "% %_rs add_to_% set_% remove_from_%");
    }

    private static void columns(RuleCall call, PackageTable table) {
        List<Value> list = call.argumentsFrom(1);
        for (int i = 0; i < list.size(); i++) {
            Value name = Value.of(list.get(i).shape().replaceFirst("^\\+", ""));
            Value accessor = i + 1 < list.size() && list.get(i + 1) instanceof Container.Hash
                    ? ((Container.Hash) list.get(++i)).entries().getOrDefault("accessor", name)
                    : name;
            if (accessor != Values.UNDEF) {
                AccessorMakersRule.withAlias(call, table, "add_columns", accessor);
            }
        }
    }

    /** In the pattern of the methods' names, {@code %} stands for the relationship's. */
    private static void relationship(Handlers handlers, String component, String method, String pattern) {
        handlers.on(
                "DBIx::Class::Relationship::" + component + CORE,
                method,
                call -> call.withInvocant(table -> {
                    List<Value> names = Stream.of(pattern.split(" "))
                            .map(each ->
                                    Value.of(each.replace("%", call.argument(1).shape())))
                            .toList();
                    call.define(table, InstalledSub.Sort.ACCESSOR, method, call.names(table, names));
                    Value proxy = call.argument(4) instanceof Container.Hash attributes
                            ? attributes.get("proxy")
                            : Values.UNDEF;
                    for (Value proxied : proxy instanceof Container.Array several ? several.items() : List.of(proxy)) {
                        List<Value> local = proxied instanceof Container.Hash renamed
                                ? renamed.entries().keySet().stream()
                                        .map(Value::of)
                                        .toList()
                                : List.of(proxied);
                        call.define(table, InstalledSub.Sort.DELEGATION, method, call.names(table, local));
                    }
                }));
    }
}
