package heirloom.model.modules.rules;

import heirloom.model.modules.syntax.Clause;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The list of rules. */
public final class Rules {
    /** In the order in which they see a clause. */
    public static final List<Rule> ALL = List.of(
            new UseRequireRule(),
            new IsaRule(),
            new BaseParentRule(),
            new MroRule(),
            new ConstantRule(),
            new ExporterRule(),
            new UseIfRule(),
            new MooseRule(),
            new ImportIntoRule(),
            new MojoBaseRule(),
            new DbixComponentsRule(),
            new ExceptionClassRule(),
            new ClassStructRule(),
            new ClassTinyRule(),
            new ObjectPadRule(),
            new SymbolTableRule(),
            new ClassDataRule(),
            new ClassCallRule(),
            new BlessRule(),
            new SuperCallRule());

    private static final Set<String> EXPLAINED =
            ALL.stream().flatMap(rule -> rule.explains().stream()).collect(Collectors.toUnmodifiableSet());

    private static final List<Rule> IN_SUBS =
            ALL.stream().filter(Rule::readsInSubs).toList();

    private Rules() {}

    /** Returns the rules that have to see a clause. Most clauses are in subs, where few rules have anything to find. */
    public static List<Rule> toRead(Clause clause) {
        return clause.scope().deferred() && clause.used().isEmpty() ? IN_SUBS : ALL;
    }

    /** Says whether some rule {@linkplain Rule#explains explains} this module or class method. */
    public static boolean explain(String name) {
        return EXPLAINED.contains(name);
    }
}
