package heirloom.model.classes;

import heirloom.model.Problem;
import heirloom.model.classes.checks.ClassChecks;
import heirloom.model.classes.checks.ClassView;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.PackageSource;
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
        return one.hierarchy().orders.c3(one.name(), one.parents()).isPresent();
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
    public Set<String> ownMethods() {
        return one.ownMethods().keySet();
    }

    @Override
    public boolean superFinds(String method) {
        return one.lookUpSuper(method).result().isPresent();
    }

    @Override
    public Optional<ClassView> find(String className) {
        return one.hierarchy().find(className).map(CheckedClass::new);
    }

    @Override
    public Optional<Problem> unreadable(String className) {
        return one.hierarchy().partsOf(className).isEmpty() ? one.hierarchy().unreadable(className) : Optional.empty();
    }

    private List<Parent> findDeclaredParents() {
        return one.source().declarations().isEmpty()
                ? List.of()
                : one.links().stream()
                        .map(link -> new Parent(link.parent(), link.word().start()))
                        .toList();
    }
}
