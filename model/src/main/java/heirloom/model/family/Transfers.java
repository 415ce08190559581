package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.document.Difference;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Differences between two objects, and taking attributes from one to the other. */
public final class Transfers {
    private Transfers() {}

    /** Returns every attribute that differs, as what would turn the first object into the second. */
    public static List<Difference> between(PerlObject mine, PerlObject theirs) {
        SortedSet<String> names = new TreeSet<>(Names.ORDER);
        names.addAll(mine.attributes().keySet());
        names.addAll(theirs.attributes().keySet());
        names.add(PerlObject.FREE_DATA);
        return names.stream()
                .flatMap(name -> difference(mine, theirs, name).stream())
                .toList();
    }

    /** Returns what copying an attribute changes in the target: it, and its namespace's definition if that is lacking. */
    public static List<Difference> copying(PerlObject source, String name, PerlObject target) {
        List<Difference> entries = new ArrayList<>();
        if (!target.namespaceNames().contains(Names.namespace(name))) {
            difference(target, source, "meta::type::" + Names.namespace(name)).ifPresent(entries::add);
        }
        difference(target, source, name).ifPresent(entries::add);
        return entries;
    }

    /** Returns the change that takes the other side's value for each entry, unless another was chosen. */
    public static Change change(String description, List<Difference> entries, Map<String, Optional<Bytes>> choices) {
        List<Change> changes = new ArrayList<>();
        for (Difference entry : entries) {
            Optional<Bytes> value = choices.getOrDefault(
                    entry.name(), entry.type() == Difference.Type.KEPT ? entry.mine() : entry.theirs());
            if (!value.equals(entry.mine())) {
                changes.add(value.map(bytes -> Change.set(entry.name(), bytes))
                        .orElseGet(() -> Change.remove(entry.name())));
            }
        }
        return Change.all(description, changes);
    }

    private static Optional<Difference> difference(PerlObject mine, PerlObject theirs, String name) {
        Optional<Bytes> left = mine.member(name).map(member -> member.value());
        Optional<Bytes> right = theirs.member(name).map(member -> member.value());
        return left.equals(right)
                ? Optional.empty()
                : Optional.of(Difference.between(name, theirs.name(), left, right, ""));
    }
}
