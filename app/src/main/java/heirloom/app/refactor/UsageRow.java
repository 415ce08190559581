package heirloom.app.refactor;

import heirloom.model.document.OpenFile;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A row in a list of uses. */
public sealed interface UsageRow {
    /** Returns the row as a screen reader says it. */
    String spoken();

    /** Heads the certain uses, or the possible ones. */
    record Group(boolean certain, int count) implements UsageRow {
        @Override
        public String spoken() {
            return Words.count(count, certain ? "certain use" : "possible use");
        }
    }

    /** Heads the uses in one file. */
    record InFile(String label, List<Usage> usages) implements UsageRow {
        @Override
        public String spoken() {
            return label + ", " + Words.count(usages.size(), "use");
        }
    }

    /** One use, with its place in words. */
    record Use(String place, Usage usage) implements UsageRow {
        @Override
        public String spoken() {
            return (usage.certain() ? "Certain, " : "Possible, ") + place + ": " + usage.text();
        }
    }

    /** Returns the certain uses and then the possible ones, each under their files. */
    static List<UsageRow> grouped(Snapshot snapshot, List<Usage> usages) {
        List<UsageRow> rows = new ArrayList<>();
        for (boolean certain : List.of(true, false)) {
            List<Usage> some =
                    usages.stream().filter(usage -> usage.certain() == certain).toList();
            if (!some.isEmpty()) {
                rows.add(new Group(certain, some.size()));
                rows.addAll(byFile(snapshot, some));
            }
        }
        return rows;
    }

    static List<UsageRow> byFile(Snapshot snapshot, List<Usage> usages) {
        Map<Path, List<Usage>> files =
                usages.stream().collect(Collectors.groupingBy(Usage::file, LinkedHashMap::new, Collectors.toList()));
        List<UsageRow> rows = new ArrayList<>();
        files.forEach((file, some) -> {
            rows.add(new InFile(snapshot.file(file).map(OpenFile::label).orElseGet(file::toString), some));
            Map<Integer, Long> perLine =
                    some.stream().collect(Collectors.groupingBy(Usage::line, Collectors.counting()));
            for (Usage usage : some) {
                Address address = usage.location().address();
                String place = snapshot.find(address.definition())
                        .map(info ->
                                info.placeOf(address.name(), usage.location().line()))
                        .orElse("line " + usage.line());
                // Two uses on one line would otherwise be two rows that look the same.
                boolean shared = perLine.getOrDefault(usage.line(), 0L) > 1;
                rows.add(
                        new Use(shared ? place + ", column " + (usage.location().start() + 1) : place, usage));
            }
        });
        return rows;
    }
}
