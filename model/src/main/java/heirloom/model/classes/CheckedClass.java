package heirloom.model.classes;

import heirloom.model.Problem;
import heirloom.model.classes.checks.ClassChecks;
import heirloom.model.classes.checks.ClassView;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.methods.PackageTable;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Remark;
import heirloom.model.support.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** A {@link PerlClass} as the checks see it. */
final class CheckedClass implements ClassView {
    private final PerlClass one;
    private final Lazy<List<Parent>> declaredParents = new Lazy<>(this::findDeclaredParents);

    private CheckedClass(PerlClass one) {
        this.one = one;
    }

    static List<Diagnostic> diagnostics(PerlClass one) {
        return ClassChecks.run(new CheckedClass(one));
    }

    @Override
    public String name() {
        return one.name();
    }

    @Override
    public ModuleFile module() {
        return one.module();
    }

    @Override
    public PackageSource source() {
        return one.source();
    }

    @Override
    public List<Parent> declaredParents() {
        return declaredParents.get();
    }

    @Override
    public List<String> parents() {
        return one.parents();
    }

    @Override
    public List<String> roles() {
        return one.roles();
    }

    @Override
    public boolean isUncertain() {
        return one.isUncertain();
    }

    @Override
    public boolean usesC3() {
        return one.usesC3();
    }

    @Override
    public boolean hasC3Order() {
        return one.hierarchy()
                .ordersFor(one.module())
                .c3(one.name(), one.parents())
                .isPresent();
    }

    @Override
    public OptionalInt exceededDepth() {
        return one.linear().size() > LookupOrders.DEEPEST
                        && one.hierarchy().orders.levelsAbove(one.name()) > LookupOrders.DEEPEST
                ? OptionalInt.of(LookupOrders.DEEPEST)
                : OptionalInt.empty();
    }

    @Override
    public List<String> linear() {
        return one.linear();
    }

    @Override
    public List<ClassView> lineage() {
        return one.lineage().stream().<ClassView>map(CheckedClass::new).toList();
    }

    @Override
    public List<String> ownMethods() {
        return one.ownMethodNames();
    }

    @Override
    public Set<String> writtenMethods() {
        return one.declaredMethods().keySet();
    }

    @Override
    public boolean superFinds(String method) {
        // Most calls find a sub that is written out, which spares following any file.
        return one.lineage().stream()
                        .skip(1)
                        .anyMatch(ancestor -> ancestor.declaredMethods().containsKey(method))
                || one.lookUpSuper(method).result().isPresent();
    }

    @Override
    public Optional<ClassView> find(String className) {
        return one.hierarchy().find(className, one.module()).map(CheckedClass::new);
    }

    @Override
    public Optional<Problem> unreadable(String className) {
        return one.hierarchy().partsOf(className).isEmpty() ? one.hierarchy().unreadable(className) : Optional.empty();
    }

    @Override
    public boolean isKnownWhole() {
        return one.gapsWithFunctions().isEmpty()
                && one.lineage().size() == one.linear().size();
    }

    /** Following a file costs more than all the other checks, and only roles and modifiers lead to faults. */
    @Override
    public List<PackageTable.Fault> faults(String code) {
        return one.source().remarks(Remark.Kind.COMPOSITION).isEmpty()
                ? List.of()
                : one.loaded().faults.stream()
                        .filter(fault -> fault.code().equals(code)
                                && fault.place().file().equals(one.module()))
                        .distinct()
                        .toList();
    }

    private List<Parent> findDeclaredParents() {
        return one.source().declarations().isEmpty()
                ? List.of()
                : one.links().stream()
                        .map(link -> new Parent(link.parent(), link.word().start()))
                        .toList();
    }
}
