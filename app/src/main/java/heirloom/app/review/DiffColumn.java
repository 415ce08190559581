package heirloom.app.review;

import heirloom.app.highlight.Language;
import heirloom.app.highlight.Painted;
import heirloom.app.highlight.Style;
import heirloom.model.text.ChangedWords;
import heirloom.model.text.Merge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** One side of a diff, coloured as a whole so that a line inside a string or POD is known to be there. */
final class DiffColumn {
    private static final int LONGEST_LINE = 1000;
    private static final int LONGEST_COLOURED = 1 << 20;

    private final List<List<String>> hunks;
    private final List<Integer> starts = new ArrayList<>();
    private final Painted painted;
    private final Map<Integer, BitSet> marks = new HashMap<>();
    private final IntFunction<BitSet> changedIn;

    /** A stretch of a line that is all of one style, and either changed or not. */
    record Run(String text, Style style, boolean changed) {}

    /** The function gives the changed characters of a hunk, and is asked only about those that are shown. */
    DiffColumn(List<List<String>> hunks, Language language, IntFunction<BitSet> changedIn) {
        this.hunks = hunks;
        this.changedIn = changedIn;
        StringBuilder text = new StringBuilder();
        for (List<String> lines : hunks) {
            starts.add(text.length());
            lines.forEach(line -> text.append(line).append('\n'));
        }
        painted = new Painted(text.toString(), text.length() > LONGEST_COLOURED ? Language.PLAIN : language);
    }

    /** Returns the sides in the order in which they are shown. Each is marked against the original, if there is one. */
    static List<DiffColumn> of(Merge merge, Language language) {
        List<List<String>> mine = merge.hunks().stream().map(Merge.Hunk::mine).toList();
        List<List<String>> theirs =
                merge.hunks().stream().map(Merge.Hunk::theirs).toList();
        List<List<String>> original = merge.hunks().stream()
                .map(hunk -> hunk.changed() == Merge.Changed.NEITHER ? hunk.mine() : hunk.original())
                .toList();
        if (!merge.threeWay()) {
            return List.of(
                    new DiffColumn(
                            mine, language, hunk -> compare(mine, theirs, hunk).left()),
                    new DiffColumn(
                            theirs,
                            language,
                            hunk -> compare(mine, theirs, hunk).right()));
        }
        return List.of(
                new DiffColumn(
                        mine, language, hunk -> compare(original, mine, hunk).right()),
                new DiffColumn(original, language, hunk -> new BitSet()),
                new DiffColumn(
                        theirs,
                        language,
                        hunk -> compare(original, theirs, hunk).right()));
    }

    int height(int hunk) {
        return hunks.get(hunk).size();
    }

    List<Run> runs(int hunk, int line) {
        List<Run> runs = new ArrayList<>();
        String text = line < height(hunk) ? hunks.get(hunk).get(line) : "";
        int inHunk = hunks.get(hunk).stream()
                .limit(line)
                .mapToInt(earlier -> earlier.length() + 1)
                .sum();
        int start = starts.get(hunk) + inHunk;
        BitSet changed = marks.computeIfAbsent(hunk, changedIn::apply);
        int length = Math.min(text.length(), LONGEST_LINE);
        int from = 0;
        for (int at = 1; at <= length; at++) {
            Style style = painted.styleAt(start + from);
            if (at == length
                    || painted.styleAt(start + at) != style
                    || changed.get(inHunk + at) != changed.get(inHunk + from)) {
                runs.add(new Run(text.substring(from, at), style, changed.get(inHunk + from)));
                from = at;
            }
        }
        return runs;
    }

    private static ChangedWords compare(List<List<String>> left, List<List<String>> right, int hunk) {
        return ChangedWords.between(String.join("\n", left.get(hunk)), String.join("\n", right.get(hunk)));
    }
}
