package heirloom.model.kind.classes;

import heirloom.model.classes.PerlClass;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A class in a few words, for the window and for the terminal. */
public final class ClassSummary {
    private ClassSummary() {}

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
        if (one.isObserved()) {
            facts.put("Methods, observed", one.listing().methods().size() + ", besides imports and UNIVERSAL's");
        }
        return facts;
    }

    static List<String> lines(PerlClass one) {
        List<String> lines = new ArrayList<>(List.of(one.name()));
        facts(one).forEach((label, value) -> lines.add(Words.row(label, value)));
        lines.add(Words.row("Lookup", String.join(", ", one.linear())));
        lines.add(Words.row("Own", String.join(", ", one.ownMethodNames())));
        return lines;
    }
}
