package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.PerlClass;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Refactorings;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import heirloom.model.usages.Mention;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds and renames classes and their methods. */
final class ClassRefactorings implements Refactorings {
    /** Where a name could be either, {@code A->b} is the method and {@code A::b::} the class. */
    @Override
    public Optional<Address> resolve(Snapshot snapshot, String name) throws RefusedException {
        Hierarchy hierarchy = snapshot.kind(ClassKind.class).hierarchy();
        Optional<PerlClass> whole = hierarchy.find(name.replaceFirst("::$", ""));
        int cut = Math.max(name.lastIndexOf("::"), name.lastIndexOf("->"));
        String method = cut < 0 ? "" : name.substring(cut + 2);
        Optional<PerlClass> owner = method.isEmpty() ? Optional.empty() : hierarchy.find(name.substring(0, cut));
        Optional<PerlClass> answering = owner.filter(one -> has(one, method));
        if (whole.isPresent() && answering.isPresent()) {
            throw new RefusedException(
                    whole.get().file(),
                    name + " is both a class and a method; write '" + name + "::' for the class, or '"
                            + answering.get().name() + "->" + method + "' for the method");
        }
        return whole.map(one -> Address.of(ClassGraph.idOf(one)))
                .or(() -> answering.map(one -> new Address(ClassGraph.idOf(one), PerlClass.METHODS + method)));
    }

    @Override
    public List<Usage> usages(Snapshot snapshot, Address subject) {
        return find(snapshot, subject, mention -> true);
    }

    @Override
    public Optional<String> renamable(Snapshot snapshot, Address subject) {
        return ClassSubject.at(snapshot, subject)
                .filter(found -> found.opened(found.owner().module()).isPresent())
                .filter(found -> found.method()
                        .map(method -> has(found.owner(), method))
                        .orElse(!found.name().equals("main")))
                .map(ClassSubject::name);
    }

    @Override
    public List<Usage> presumed(Snapshot snapshot, Address subject) {
        return find(snapshot, subject, mention -> mention.weight() == Mention.Weight.PRESUMED);
    }

    @Override
    public Operation rename(Address subject, String name, Optional<Set<Usage>> ticked, boolean force) {
        return new RenameInClasses(subject, name, ticked, force);
    }

    private static boolean has(PerlClass one, String method) {
        return one.source().subs().containsKey(method)
                || one.definitions(method).stream().anyMatch(found -> !found.isImported());
    }

    private static List<Usage> find(Snapshot snapshot, Address address, Predicate<Mention> wanted) {
        return ClassSubject.at(snapshot, address).stream()
                .flatMap(subject -> subject.search().mentions().stream()
                        .filter(mention -> subject.opened(mention.file()).isPresent() && wanted.test(mention))
                        .map(subject::usageOf))
                .sorted(Comparator.comparing(Usage::file)
                        .thenComparingInt(Usage::line)
                        .thenComparingInt(Usage::column))
                .toList();
    }
}
