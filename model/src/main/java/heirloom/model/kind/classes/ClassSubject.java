package heirloom.model.kind.classes;

import heirloom.model.classes.PerlClass;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Snapshot;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.Usage;
import heirloom.model.usages.ClassSearch;
import heirloom.model.usages.Mention;
import heirloom.model.usages.MethodSearch;
import heirloom.model.usages.NameSearchResult;
import heirloom.model.usages.Sight;
import java.util.List;
import java.util.Optional;

/**
 * A class, or one of its methods, to find or to rename.
 *
 * @param method the method's name; empty for the class itself
 */
record ClassSubject(Snapshot snapshot, PerlClass owner, Optional<String> method) {
    static Optional<ClassSubject> at(Snapshot snapshot, Address address) {
        Optional<String> method = ClassInfo.methodOf(address.name());
        return snapshot.kind(ClassKind.class)
                .perlClass(address.definition())
                .filter(info -> address.isWhole() || method.isPresent())
                .map(info -> new ClassSubject(snapshot, info.definition(), method));
    }

    /** Returns the name that is looked for. */
    String name() {
        return method.orElse(owner.name());
    }

    String fullName() {
        return owner.name() + method.map(name -> "::" + name).orElse("");
    }

    /** Returns the file that the user opened, if this is one. */
    Optional<OpenFile<ModuleFile>> opened(ModuleFile module) {
        return snapshot.file(module.path())
                .filter(file -> !file.standing().outside())
                .flatMap(file -> file.as(snapshot.kind(ClassKind.class).format()));
    }

    NameSearchResult search() {
        ClassKind kind = snapshot.kind(ClassKind.class);
        List<ModuleFile> files = kind.hierarchy().classes().stream()
                .map(PerlClass::module)
                .distinct()
                .filter(module -> opened(module).isPresent())
                .toList();
        Sight sight = new Sight(kind.hierarchy(), files, kind.library());
        return method.isPresent() ? new MethodSearch(sight, owner, method.get()) : new ClassSearch(sight, owner);
    }

    Usage usageOf(Mention mention) {
        ModuleFile file = mention.file();
        int column = file.lines().columnAt(mention.start());
        List<PerlClass> classes = owner.hierarchy().classesIn(file.path());
        PerlClass around = classes.stream()
                .filter(one -> one.name().equals(file.packageAt(mention.start()).name()))
                .findFirst()
                .orElse(classes.isEmpty() ? owner : classes.get(0));
        return new Usage(
                file.path(),
                mention.line(),
                column,
                mention.weight() == Mention.Weight.CERTAIN,
                mention.text(),
                new Destination.Location(
                        new Address(ClassGraph.idOf(around), ModuleFile.SOURCE),
                        mention.line(),
                        column - 1,
                        file.lines().columnAt(mention.end()) - 1));
    }
}
