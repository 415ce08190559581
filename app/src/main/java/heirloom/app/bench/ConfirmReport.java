package heirloom.app.bench;

import heirloom.model.classes.Observation;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.List;

/** What the transcript says when Confirm with Perl has ended. */
final class ConfirmReport {
    private ConfirmReport() {}

    /** Of the classes that were asked about, some were tried, and of those some were seen. */
    static List<String> of(ClassKind kind, List<Observation> seen, int tried, int asked) {
        List<String> sentences = new ArrayList<>();
        if (tried < asked) {
            sentences.add("Cancelled");
        }
        if (asked != 1) {
            sentences.add("Perl loaded " + seen.size() + " of " + asked + " classes"
                    + (tried > seen.size() ? "; " + (tried - seen.size()) + " did not load" : ""));
        } else {
            seen.forEach(one -> sentences.add(describe(kind, one)));
        }
        List<String> dropped = seen.stream()
                .filter(one -> !kind.holds(one))
                .map(Observation::className)
                .toList();
        if (!dropped.isEmpty()) {
            sentences.add("Not kept for " + (dropped.size() == 1 ? dropped.get(0) : dropped.size() + " classes")
                    + ": a file that Perl loaded has unsaved changes, or has changed since. Save, and confirm again");
        }
        return sentences;
    }

    private static String describe(ClassKind kind, Observation one) {
        return "Perl gives " + one.className() + " "
                + Words.count(one.listing(kind.hierarchy()).methods().size(), "method") + " and "
                + (one.parents().isEmpty()
                        ? "no parents"
                        : (one.parents().size() == 1 ? "the parent " : "the parents ")
                                + String.join(", ", one.parents()));
    }
}
