package heirloom.model.search;

import heirloom.model.Member;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;

/** Finds definitions and members by a few letters of their names. Interrupting the thread stops it. */
public final class NameSearch {
    private static final int MOST_MATCHES = 60;

    /** A definition, or with a name one of its members; and how far it is from what was typed. */
    public record Match(DefinitionInfo info, String name, int cost) {
        public Address address() {
            return new Address(info.id(), name);
        }
    }

    private NameSearch() {}

    /** Among equal matches, definitions come first, then the selected one's members, then own before inherited. */
    public static List<Match> find(Snapshot snapshot, String query, Optional<DefinitionInfo> selected) {
        FuzzyQuery fuzzy = FuzzyQuery.of(query);
        List<Match> found = new ArrayList<>();
        // Most names are in many definitions, and cost the same in each whose own name matches no word.
        Map<String, OptionalInt> costs = new HashMap<>();
        for (DefinitionInfo info : snapshot.definitions()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            String label = info.label();
            boolean named = fuzzy.touches(label);
            int distance = selected.equals(Optional.of(info)) ? 1 : 3;
            fuzzy.cost(label, "").ifPresent(cost -> found.add(new Match(info, "", cost)));
            for (Member member : info.definition().members()) {
                int penalty = distance + (member.status() == Member.Status.INHERITED ? 1 : 0);
                (named
                                ? fuzzy.cost(member.name(), label)
                                : costs.computeIfAbsent(member.name(), name -> fuzzy.cost(name, "")))
                        .ifPresent(cost -> found.add(new Match(info, member.name(), cost + penalty)));
            }
        }
        int[] ranks = found.stream()
                .mapToInt(Match::cost)
                .sorted()
                .limit(MOST_MATCHES)
                .toArray();
        return found.stream()
                .filter(match -> match.cost() <= ranks[ranks.length - 1])
                .sorted(Comparator.comparingInt(Match::cost)
                        .thenComparing(match -> match.info().label())
                        .thenComparing(Match::name))
                .limit(MOST_MATCHES)
                .toList();
    }
}
