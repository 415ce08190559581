package heirloom.model.text;

import heirloom.model.Bytes;
import heirloom.model.text.Merge.Changed;
import heirloom.model.text.Merge.Hunk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The texts that one with git's conflict markers stands for. Whatever is outside the markers is in all of them.
 *
 * @param original present if every conflict has a section for it, as in git's diff3 style
 */
public record MarkedText(Optional<String> original, String ours, String theirs, String ourLabel, String theirLabel) {
    /** How long git's markers are, unless it is told otherwise. */
    public static final int USUAL_SIZE = 7;

    /** How to write markers. */
    public record Style(int size, boolean withOriginal) {
        /** Returns it with markers that no line of these texts could be taken for. */
        public Style clearOf(List<Bytes> texts) {
            Set<Integer> taken = new HashSet<>();
            int least = size;
            for (Bytes text : texts) {
                for (String line : lines(text.latin1())) {
                    taken.add(markerSize(line));
                    least = line.startsWith("<") ? Math.max(least, markerSize(line) + 1) : least;
                }
            }
            while (taken.contains(least)) {
                least++;
            }
            return new Style(least, withOriginal);
        }
    }

    /** The lines of one conflict's markers. {@code original} is the divider's if there is no such section. */
    private record Conflict(int opener, int original, int divider, int closer, boolean ambiguous) {}

    /** Returns the merged text, with markers around each stretch that both sides changed. */
    public static String write(Merge merge, Style style) {
        List<String> lines = new ArrayList<>();
        for (Hunk hunk : merge.hunks()) {
            if (hunk.changed() != Changed.BOTH) {
                lines.addAll(hunk.changed() == Changed.THEIRS ? hunk.theirs() : hunk.mine());
                continue;
            }
            lines.add("<".repeat(style.size()) + " ours");
            lines.addAll(hunk.mine());
            if (style.withOriginal() && merge.threeWay()) {
                lines.add("|".repeat(style.size()) + " base");
                lines.addAll(hunk.original());
            }
            lines.add("=".repeat(style.size()));
            lines.addAll(hunk.theirs());
            lines.add(">".repeat(style.size()) + " theirs");
        }
        return String.join("\n", lines);
    }

    /** Returns the merge in which all of both texts is one conflict. */
    public static Merge whole(Optional<String> original, String ours, String theirs) {
        return new Merge(
                List.of(new Hunk(Changed.BOTH, lines(original.orElse("")), lines(ours), lines(theirs))),
                original.isPresent());
    }

    /** Says whether a text has a conflict from its opening marker to its closing one. */
    public static boolean hasConflict(String text, Predicate<String> meant) {
        return !conflicts(lines(text), meant).isEmpty();
    }

    /**
     * Takes a text apart. It gives nothing if there is no conflict, or if a line of one could pass for its divider.
     *
     * @param meant says whether a conflict, markers and all, is something that a person wrote
     */
    public static Optional<MarkedText> read(String text, Predicate<String> meant) {
        List<String> lines = lines(text);
        List<Conflict> conflicts = conflicts(lines, meant);
        if (conflicts.isEmpty() || conflicts.stream().anyMatch(Conflict::ambiguous)) {
            return Optional.empty();
        }
        Conflict first = conflicts.get(0);
        return Optional.of(new MarkedText(
                conflicts.stream().allMatch(one -> one.original() < one.divider())
                        ? Optional.of(side(lines, conflicts, one -> lines.subList(one.original() + 1, one.divider())))
                        : Optional.empty(),
                side(lines, conflicts, one -> lines.subList(one.opener() + 1, one.original())),
                side(lines, conflicts, one -> lines.subList(one.divider() + 1, one.closer())),
                label(lines.get(first.opener())),
                label(lines.get(first.closer()))));
    }

    private static String side(List<String> lines, List<Conflict> conflicts, Function<Conflict, List<String>> section) {
        List<String> kept = new ArrayList<>();
        int at = 0;
        for (Conflict conflict : conflicts) {
            kept.addAll(lines.subList(at, conflict.opener()));
            kept.addAll(section.apply(conflict));
            at = conflict.closer() + 1;
        }
        kept.addAll(lines.subList(at, lines.size()));
        return String.join("\n", kept);
    }

    /** Markers are made longer to stand out from text that looks like them, so the longest are the real ones. */
    private static List<Conflict> conflicts(List<String> lines, Predicate<String> meant) {
        return lines.stream()
                .filter(line -> line.startsWith("<"))
                .map(MarkedText::markerSize)
                .filter(size -> size > 0)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(size -> conflicts(lines, size).stream()
                        .filter(one -> !meant.test(String.join("\n", lines.subList(one.opener(), one.closer() + 1))))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Conflict> conflicts(List<String> lines, int size) {
        List<Conflict> found = new ArrayList<>();
        int opener = -1;
        int original = -1;
        int divider = -1;
        boolean ambiguous = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            char marker = markerSize(line) == size ? line.charAt(0) : ' ';
            if (marker == '<') {
                ambiguous = opener >= 0;
                opener = i;
                original = -1;
                divider = -1;
            } else if (marker == '|' && opener >= 0 && divider < 0) {
                ambiguous |= original >= 0;
                original = i;
            } else if (marker == '=' && opener >= 0 && label(line).isEmpty()) {
                ambiguous |= divider >= 0;
                divider = i;
            } else if (marker == '>' && divider >= 0) {
                found.add(new Conflict(opener, original < 0 ? divider : original, divider, i, ambiguous));
                opener = -1;
                divider = -1;
            }
        }
        return found;
    }

    /** Returns the length of the marker that a line starts with, or 0. */
    private static int markerSize(String line) {
        if (line.isEmpty() || "<|=>".indexOf(line.charAt(0)) < 0) {
            return 0;
        }
        int size = 1;
        while (size < line.length() && line.charAt(size) == line.charAt(0)) {
            size++;
        }
        boolean ends = size == line.length() || Character.isWhitespace(line.charAt(size));
        return size >= USUAL_SIZE && ends ? size : 0;
    }

    private static String label(String marker) {
        return marker.substring(markerSize(marker)).strip();
    }

    private static List<String> lines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("\n", -1));
    }
}
