package heirloom.app.tree;

import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import heirloom.model.outline.Branch;
import heirloom.model.outline.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What one row shows.
 *
 * @param key tells it from its siblings, and stays the same from snapshot to snapshot
 * @param qualifier the start of its name, which gives way first where room is short
 * @param address what selecting it selects
 * @param leadsTo says whether an address is at or beneath this row
 * @param children none for a leaf
 */
public record Entry(
        String key,
        Sort sort,
        String qualifier,
        String label,
        Symbol symbol,
        Optional<Address> address,
        Optional<Branch> branch,
        Predicate<Address> leadsTo,
        Optional<Supplier<List<Entry>>> children) {
    /** What a row stands for. */
    public enum Sort {
        /** A folder, the start of several packages' names, or a parent that was not found. */
        CONTAINER,
        /** A definition that has others beneath it. */
        PARENT,
        DEFINITION,
        GROUP,
        MEMBER
    }

    /** Returns the row of a definition. Where other definitions are beneath it too, its members are gathered in one row. */
    static Entry of(
            String key,
            String qualifier,
            String label,
            TreeViewModel.Root root,
            Predicate<DefinitionId> holds,
            Optional<Supplier<List<Entry>>> nested) {
        DefinitionId id = root.info.id();
        Supplier<List<Entry>> members =
                () -> root.outline().stream().map(branch -> of(id, branch)).toList();
        Supplier<List<Entry>> all = nested.<Supplier<List<Entry>>>map(others -> () -> Stream.concat(
                                root.members().isEmpty()
                                        ? Stream.empty()
                                        : Stream.of(new Entry(
                                                "members",
                                                Sort.GROUP,
                                                "",
                                                "Members",
                                                Symbol.GROUP,
                                                Optional.of(Address.of(id)),
                                                Optional.empty(),
                                                address -> address.definition().equals(id),
                                                Optional.of(members))),
                                others.get().stream())
                        .toList())
                .orElse(members);
        return new Entry(
                key,
                nested.isPresent() ? Sort.PARENT : Sort.DEFINITION,
                qualifier,
                label,
                root.info.symbolOf(""),
                Optional.of(Address.of(id)),
                Optional.empty(),
                address -> address.definition().equals(id) || holds.test(address.definition()),
                Optional.of(all));
    }

    private static Entry of(DefinitionId id, Branch branch) {
        return new Entry(
                "/" + branch.name() + "/" + branch.label(),
                branch.member().isPresent() ? Sort.MEMBER : Sort.GROUP,
                "",
                branch.label(),
                branch.symbol(),
                Optional.of(new Address(id, branch.name())),
                Optional.of(branch),
                address -> address.definition().equals(id) && branch.holds(address.name()),
                branch.children().isEmpty()
                        ? Optional.empty()
                        : Optional.of(() -> branch.children().stream()
                                .map(child -> of(id, child))
                                .toList()));
    }

    public List<Entry> beneath() {
        return children.map(Supplier::get).orElse(List.of());
    }

    public boolean isDefinition() {
        return sort == Sort.PARENT || sort == Sort.DEFINITION;
    }
}
