package heirloom.model.classes;

import heirloom.model.Problem;
import heirloom.model.methods.Modules;
import heirloom.model.methods.Place;
import heirloom.model.modules.ModuleFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds packages for the evaluator. What the hierarchy does not hold, such as a module that an ancestor imports from,
 * goes into a second one, so that asking about methods never changes an answer about parents.
 */
final class HierarchyModules implements Modules {
    private final Hierarchy main;
    private final Hierarchy extra;

    HierarchyModules(Hierarchy main, Hierarchy extra) {
        this.main = main;
        this.extra = extra;
    }

    @Override
    public Optional<ModuleFile> fileOf(String packageName, ModuleFile user) {
        return find(packageName, user).map(PerlClass::module);
    }

    @Override
    public List<String> parents(String className, ModuleFile user) {
        return find(className, user).map(PerlClass::parents).orElse(List.of());
    }

    @Override
    public List<String> lineage(String className, ModuleFile user) {
        return find(className, user).map(PerlClass::linear).orElse(List.of(className));
    }

    @Override
    public boolean hasCertainParents(String className, ModuleFile user) {
        return find(className, user).filter(one -> !one.isUncertain()).isPresent();
    }

    /** Returns the class that a place is in. */
    synchronized Optional<PerlClass> classAt(Place place) {
        return Stream.of(main, extra)
                .flatMap(hierarchy -> hierarchy.classesIn(place.file().path()).stream())
                .filter(one -> one.name().equals(place.packageName()))
                .findFirst();
    }

    synchronized Optional<Problem> unreadable(String name) {
        return main.unreadable(name).or(() -> extra.unreadable(name));
    }

    private synchronized Optional<PerlClass> find(String name, ModuleFile user) {
        Optional<PerlClass> known = main.find(name);
        if (known.filter(one -> one.module().isNamedFor(name)).isPresent()) {
            return known;
        }
        Optional<PerlClass> beside = Stream.of(main, extra)
                .flatMap(each -> each.classesIn(user.path()).stream())
                .filter(one -> one.name().equals(name))
                .findFirst();
        return beside.filter(one -> user.isNamedFor(name))
                .or(() -> extra.fetch(name, user).filter(one -> one.module().isNamedFor(name)))
                .or(() -> beside)
                .or(() -> known)
                .or(() -> extra.find(name));
    }
}
