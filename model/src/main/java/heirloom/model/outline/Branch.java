package heirloom.model.outline;

import heirloom.model.Definition;
import heirloom.model.Member;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row beneath a definition: a member, or a namespace nested on {@code ::}.
 *
 * @param name the member's name, or the namespace's prefix with its final {@code ::}
 * @param members those in this branch, at any depth
 */
public record Branch(String name, String label, Optional<Member> member, List<Member> members) {
    /** What is the definition's own comes first, then what it inherits, then empty namespaces. */
    private static final Comparator<Branch> ORDER = Comparator.comparing(Branch::isInherited)
            .thenComparing(branch -> branch.members().isEmpty())
            .thenComparing(branch -> branch.member().isPresent())
            .thenComparing(Branch::label, Names.ORDER);

    public static Branch root(Definition definition, MemberFilter filter, String label) {
        return new Branch("", label, Optional.empty(), filter.members(definition, label));
    }

    /** Returns the rows one level down, with an empty one for each of these namespaces that has no member. */
    public List<Branch> children(List<String> namespaces) {
        List<Branch> rows = new ArrayList<>();
        Map<String, List<Member>> groups = new LinkedHashMap<>();
        namespaces.forEach(namespace -> groups.put(namespace, new ArrayList<>()));
        for (Member child : member.isPresent() ? List.<Member>of() : members) {
            String rest = child.name().substring(name.length());
            String group = Names.namespace(rest);
            if (group.isEmpty() || Names.local(rest).isEmpty()) {
                rows.add(new Branch(child.name(), rest, Optional.of(child), List.of(child)));
            } else {
                groups.computeIfAbsent(group, key -> new ArrayList<>()).add(child);
            }
        }
        groups.forEach(
                (group, list) -> rows.add(new Branch(name + group + Names.SEPARATOR, group, Optional.empty(), list)));
        rows.sort(ORDER);
        return rows;
    }

    public boolean isInherited() {
        return members.stream().allMatch(child -> child.status() == Member.Status.INHERITED);
    }

    /** Counts the attributes, of which the free data is not one. */
    public long count() {
        return members.stream()
                .filter(child -> child.name().contains(Names.SEPARATOR))
                .count();
    }
}
