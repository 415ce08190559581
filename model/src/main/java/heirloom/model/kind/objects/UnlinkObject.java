package heirloom.model.kind.objects;

import heirloom.model.RefusedException;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.Inheritance;
import heirloom.model.family.ObjectParent;
import heirloom.model.family.Plan;
import heirloom.model.family.Relatives;
import heirloom.model.graph.DefinitionId;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.List;

/**
 * Drops a parent of an object, and what only that supplied.
 *
 * @param parent what the object calls it; or else its file, or its file's name
 */
public record UnlinkObject(DefinitionId object, String parent) implements PlannedOperation {
    @Override
    public Plan plan(Snapshot snapshot, Inheritance inheritance, PerlObject current) throws RefusedException {
        return inheritance.unlink(
                current, current.parents().contains(parent) ? parent : meant(inheritance.relatives(), current));
    }

    @Override
    public String participle() {
        return "unlinked";
    }

    private String meant(Relatives relatives, PerlObject child) {
        Path key = ObjectFiles.canonical(Path.of(parent));
        List<String> byName = ObjectParent.of(child, relatives).stream()
                .filter(known -> known.names().stream().anyMatch(name -> name.endsWith("/" + parent)))
                .map(ObjectParent::name)
                .toList();
        return child.parents().stream()
                .filter(name -> relatives
                        .parent(child, name)
                        .object()
                        .map(relatives::key)
                        .filter(key::equals)
                        .isPresent())
                .findFirst()
                .orElse(byName.size() == 1 ? byName.get(0) : parent);
    }
}
