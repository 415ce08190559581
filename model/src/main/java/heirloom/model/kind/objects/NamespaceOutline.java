package heirloom.model.kind.objects;

import heirloom.model.Member;
import heirloom.model.outline.Branch;
import heirloom.model.outline.Symbol;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Nests an object's attributes at each {@code ::} of their names. */
record NamespaceOutline(ObjectInfo info) {
    /** What is the object's own comes first, then what it inherits, its bookkeeping, and empty namespaces. */
    private static final Comparator<Branch> ORDER = Comparator.comparing(Branch::isEmpty)
            .thenComparing(branch -> ObjectSummary.isBookkeeping(branch.name()))
            .thenComparing(Branch::isInherited)
            .thenComparing(branch -> branch.member().isPresent())
            .thenComparing(Branch::label, Names.ORDER);

    /** Names that are nested deeper than this are listed whole, so that no name can exhaust the stack. */
    private static final int DEEPEST = 32;

    List<Branch> of(List<Member> members, Predicate<String> askedFor) {
        return beneath("", members, info.definition().namespaceNames(), 0).stream()
                .filter(branch -> !(branch.isEmpty() || ObjectSummary.isBookkeeping(branch.name()))
                        || askedFor.test(branch.name()))
                .toList();
    }

    private List<Branch> beneath(String prefix, List<Member> members, List<String> namespaces, int depth) {
        List<Branch> rows = new ArrayList<>();
        Map<String, List<Member>> groups = new LinkedHashMap<>();
        namespaces.forEach(namespace -> groups.put(namespace, new ArrayList<>()));
        for (Member child : members) {
            String rest = child.name().substring(prefix.length());
            String group = Names.namespace(rest);
            if (group.isEmpty() || Names.local(rest).isEmpty() || depth == DEEPEST) {
                rows.add(Branch.leaf(child, rest, ObjectInfo.symbolOf(child)));
            } else {
                groups.computeIfAbsent(group, key -> new ArrayList<>()).add(child);
            }
        }
        groups.forEach((group, list) -> {
            String name = prefix + group + Names.SEPARATOR;
            rows.add(Branch.group(name, group, Symbol.NAMESPACE, beneath(name, list, List.of(), depth + 1)));
        });
        rows.sort(ORDER);
        return rows;
    }
}
