package heirloom.model.methods.rules;

import heirloom.model.methods.Handlers;

/** The list of rules for methods. Any sub that none of them names is followed through its own source. */
public final class MethodRules {
    public static final Handlers ALL = new Handlers();

    static {
        CoreModulesRule.register(ALL);
        UtilityModulesRule.register(ALL);
        SubInstallersRule.register(ALL);
        ExportListsRule.register(ALL);
        SubExporterRule.register(ALL);
        NamespaceCleanRule.register(ALL);
        MooseSugarRule.register(ALL);
        MetaclassRule.register(ALL);
        MooseExporterRule.register(ALL);
        AccessorMakersRule.register(ALL);
        MojoAttributesRule.register(ALL);
        DbixColumnsRule.register(ALL);
    }

    private MethodRules() {}
}
