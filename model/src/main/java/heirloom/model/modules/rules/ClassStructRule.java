package heirloom.model.modules.rules;

import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.List;
import java.util.Set;

/**
 * Class::Struct's constructor and accessors.
 *
 * <pre>{@code
 * use Class::Struct;
 * struct(Dog => { name => '$', tricks => '@' });
 * }</pre>
 */
final class ClassStructRule implements Rule {
    private static final String MODULE = "Class::Struct";

    @Override
    public Set<String> explains() {
        return Set.of(MODULE);
    }

    @Override
    public boolean readsInSubs() {
        return true;
    }

    @Override
    public void read(Clause clause) {
        boolean called = clause.calls("struct") && clause.packages().hasUsed(MODULE);
        if (!called && !clause.used().equals(MODULE)) {
            return;
        }
        Arguments list = clause.arguments(called ? clause.from() + 1 : clause.importsFrom());
        List<Arguments.Item> items = list.items();
        if (items.isEmpty() || (items.size() == 1 && !list.isNested(items.get(0)))) {
            return;
        }
        boolean named = items.size() == 2 && list.isNested(items.get(1));
        if (named && items.get(0).word().isEmpty()) {
            return;
        }
        PackageBuilder made = named
                ? clause.packages().named(items.get(0).text(), clause.range().start())
                : clause.owner();
        Arguments fields = named || items.size() == 1 ? list.inside(items.get(items.size() - 1)) : list;
        made.generate("new", MODULE, clause.range());
        fields.keys(0).forEach(field -> made.generate(field.text(), MODULE, clause.range()));
    }
}
