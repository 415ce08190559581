package heirloom.model.kind.objects;

import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An object in a few words, for the window and for the terminal. */
public final class ObjectSummary {
    private ObjectSummary() {}

    /** Returns labels and values, in the order to show them. */
    public static Map<String, String> facts(PerlObject object) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Identity", object.identity().orElse("none"));
        facts.put(
                "Author",
                object.member("data::author")
                        .flatMap(author ->
                                author.value().toString().strip().lines().findFirst())
                        .orElse("not given"));
        try {
            facts.put("State", object.state());
        } catch (RefusedException e) {
            facts.put("State", "unknown");
        }
        facts.put(
                "Size",
                Words.size(object.bytes().length()) + (object.isIndirect() ? ", indirect" : ", self-contained"));
        long bookkeeping = object.attributes().keySet().stream()
                .filter(ObjectSummary::isBookkeeping)
                .count();
        facts.put(
                "Attributes",
                object.attributes().size() + ": " + count(object, Member.Status.OWN) + " own, "
                        + count(object, Member.Status.INHERITED) + " inherited, "
                        + count(object, Member.Status.DIVERGENT) + " divergent"
                        + (bookkeeping == 0 ? "" : ", " + bookkeeping + " bookkeeping"));
        return facts;
    }

    /** Returns the own and divergent attributes: what the object adds, then its data, then its bookkeeping. */
    public static List<Member> notInherited(PerlObject object) {
        return object.members().stream()
                .filter(member -> member.status() != Member.Status.INHERITED)
                .filter(member -> !member.name().equals(PerlObject.FREE_DATA))
                .sorted(Comparator.comparing(member ->
                        isBookkeeping(member.name()) ? 2 : member.name().startsWith("data::") ? 1 : 0))
                .toList();
    }

    /** Says whether an attribute is a manifest or a cache, which objects maintain and users do not write. */
    public static boolean isBookkeeping(String name) {
        return name.startsWith("parent::") || name.startsWith("cache::");
    }

    /** Returns the status to show. A manifest differs from its parent's copy as a matter of course, which is no divergence. */
    public static Member.Status statusOf(Member member) {
        return member.status() == Member.Status.DIVERGENT && isBookkeeping(member.name())
                ? Member.Status.OWN
                : member.status();
    }

    static List<String> lines(PerlObject object) {
        List<String> lines = new ArrayList<>(List.of(object.file().toString()));
        facts(object).forEach((label, value) -> lines.add(Words.row(label, value)));
        lines.add(Words.row("Parents", object.parents().isEmpty() ? "none" : String.join(", ", object.parents())));
        Map<String, Integer> counts = new TreeMap<>(Names.ORDER);
        object.attributes().keySet().forEach(name -> counts.merge(Names.namespace(name), 1, Integer::sum));
        List<String> namespaces = new ArrayList<>();
        counts.forEach((namespace, count) -> namespaces.add(namespace + " " + count));
        lines.add(Words.row("Namespaces", String.join(", ", namespaces)));
        lines.add("  Own attributes");
        for (Member member : notInherited(object)) {
            lines.add("    " + member.name() + (statusOf(member) == Member.Status.DIVERGENT ? " (divergent)" : ""));
        }
        return lines;
    }

    private static long count(PerlObject object, Member.Status status) {
        return object.members().stream()
                .filter(member -> member.status() == status && !member.name().equals(PerlObject.FREE_DATA))
                .filter(member -> !isBookkeeping(member.name()))
                .count();
    }
}
