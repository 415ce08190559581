package heirloom.model.classes.checks;

import heirloom.model.diagnostic.CheckList;
import heirloom.model.diagnostic.CheckedFile;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.modules.ModuleFile;
import java.util.List;
import java.util.Optional;

/** The list of checks for a class. Where the source does not show enough to be sure, a check says nothing. */
public final class ClassChecks {
    public static final CheckList<ClassView> ALL = new CheckList<ClassView>()
            .then(new ReadingStoppedCheck())
            .then(new OneArgumentBlessCheck())
            .then(new LexicalIsaCheck())
            .then(new MissingParentCheck())
            .then(new UnreadableModuleCheck())
            .then(new InheritanceCycleCheck())
            .then(new FamilyTooDeepCheck())
            .then(new InconsistentC3Check())
            .then(new HiddenOverrideCheck())
            .then(new UnresolvedSuperCallCheck())
            .then(new AutoloadWithoutDestroyCheck())
            .then(new VersionTooLowCheck())
            .then(new MissingRoleCheck())
            .then(new RoleConflictCheck())
            .then(new UnmetRequirementCheck())
            .then(new ModifierWithoutMethodCheck());

    private ClassChecks() {}

    /** Returns what is wrong with a class, by line. */
    public static List<Diagnostic> run(ClassView one) {
        ModuleFile module = one.module();
        return ALL.run(one, new CheckedFile(module.path(), module.lines(), Optional.of(ModuleFile.SOURCE)));
    }
}
