package heirloom.model.kind.classes;

import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Lookup;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.CallSite;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a call or a class's name in a module leads to.
 *
 * @param remark what the user should be told, or the empty string
 */
public record CallTarget(Optional<Destination> destination, String remark) {
    /** Follows what is at a byte of a module. */
    public static CallTarget at(Hierarchy hierarchy, Path module, int offset) {
        List<PerlClass> inFile = hierarchy.classesIn(module);
        Optional<CallSite> found = inFile.stream().findFirst().flatMap(any -> CallSite.at(any.module(), offset));
        if (found.isEmpty()) {
            return new CallTarget(
                    Optional.empty(), "Only SUPER::name, $self->name, Class->name and a class's name can be followed");
        }
        CallSite site = found.get();

        Optional<PerlClass> receiver = inFile.stream()
                .filter(one -> one.name().equals(site.receiver()))
                .findFirst()
                .or(() -> hierarchy.find(site.receiver()));
        if (receiver.isEmpty()) {
            return new CallTarget(
                    Optional.empty(), "No class " + site.receiver() + " is open, or loaded by one that is");
        } else if (site.method().isEmpty()) {
            return new CallTarget(Optional.of(Destination.of(Address.of(ClassGraph.idOf(receiver.get())))), "");
        }
        Lookup lookup = site.viaSuper()
                ? receiver.get().lookUpSuper(site.method())
                : receiver.get().lookUp(site.method());
        return new CallTarget(
                lookup.method().map(ClassInfo::locate),
                lookup.result()
                        .map(result -> site.method() + " is " + result
                                + (lookup.method().isEmpty() ? ", which is built into Perl" : ""))
                        .orElse("No class has " + site.method() + "; searched "
                                + String.join(", ", lookup.searched())));
    }
}
