package heirloom.model.workspace;

import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.classes.PerlClass;
import heirloom.model.objects.PerlObject;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An object in a few words, for the window and for the terminal. */
public final class Summary {
    private Summary() {}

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
        facts.put("Size", size(object.bytes().length()) + (object.isIndirect() ? ", indirect" : ", self-contained"));
        facts.put(
                "Attributes",
                object.attributes().size() + ": " + count(object, Member.Status.OWN) + " own, "
                        + count(object, Member.Status.INHERITED) + " inherited, "
                        + count(object, Member.Status.DIVERGENT) + " divergent");
        return facts;
    }

    /** Returns labels and values, in the order to show them. */
    public static Map<String, String> facts(PerlClass one) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("File", one.file() + ", line " + one.line());
        one.source().version().ifPresent(version -> facts.put("Version", version));
        facts.put(
                "Kind",
                one.source().isRole()
                        ? "A role"
                        : one.usesC3() ? "A class, with C3 lookup" : "A class, with depth-first lookup");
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

    /** Returns a number of bytes as people write it. */
    public static String size(int bytes) {
        if (bytes < 1000) {
            return bytes + (bytes == 1 ? " byte" : " bytes");
        }
        return bytes < 1_000_000
                ? String.format(Locale.ROOT, "%.1f kB", bytes / 1e3)
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    private static long count(PerlObject object, Member.Status status) {
        return object.members().stream()
                .filter(member -> member.status() == status && !member.name().equals(PerlObject.FREE_DATA))
                .count();
    }
}
