package heirloom.model.modules.rules;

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

    private Rules() {}

    /** Says whether some rule {@linkplain Rule#explains explains} this module or class method. */
    public static boolean explain(String name) {
        return EXPLAINED.contains(name);
    }
}
