package heirloom.model.outline;

import heirloom.model.Member;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One row beneath a definition: a member, or a group of them.
 *
 * @param name that of its address: a member's name, a namespace's prefix, or for any other group the empty string
 */
public record Branch(String name, String label, Symbol symbol, Optional<Member> member, List<Branch> children) {
    public static Branch leaf(Member member, String label, Symbol symbol) {
        return new Branch(member.name(), label, symbol, Optional.of(member), List.of());
    }

    public static Branch group(String name, String label, Symbol symbol, List<Branch> children) {
        return new Branch(name, label, symbol, Optional.empty(), children);
    }

    /** Returns the rows of the members at or beneath this one, in order. */
    public Stream<Branch> leaves() {
        return member.isPresent() ? Stream.of(this) : children.stream().flatMap(Branch::leaves);
    }

    public Stream<Member> members() {
        return leaves().flatMap(leaf -> leaf.member.stream());
    }

    /** Says whether a member or a namespace of this name is at or beneath this row. */
    public boolean holds(String wanted) {
        return name.equals(wanted) || children.stream().anyMatch(child -> child.holds(wanted));
    }

    public boolean isEmpty() {
        return member.isEmpty() && children.isEmpty();
    }

    public boolean isInherited() {
        return members().allMatch(child -> child.status() == Member.Status.INHERITED);
    }
}
