package heirloom.model.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Two texts lined up, and against the one that both came from if that is known. It is data; showing it is separate. */
public record Merge(List<Hunk> hunks, boolean threeWay) {
    private static final int CONTEXT_LINES = 3;

    /** Who changed a stretch of lines. Without the original, every difference counts as {@code BOTH}. */
    public enum Changed {
        NEITHER,
        MINE,
        THEIRS,
        BOTH
    }

    /** What to keep of a hunk. */
    public enum Pick {
        MINE,
        THEIRS,
        BOTH
    }

    /** A stretch of lines as each text has it. */
    public record Hunk(Changed changed, List<String> original, List<String> mine, List<String> theirs) {
        /** A change on one side alone is taken; where both changed, mine stays until the user picks. */
        public Pick suggestion() {
            return changed == Changed.THEIRS ? Pick.THEIRS : Pick.MINE;
        }
    }

    public static Merge of(Optional<String> original, String mine, String theirs) {
        List<String> left = lines(mine);
        List<String> right = lines(theirs);
        List<String> base = original.map(Merge::lines).orElse(left);
        int[] inLeft = positions(base, left);
        int[] inRight = positions(base, right);
        List<Hunk> hunks = new ArrayList<>();
        int b = 0;
        int l = 0;
        int r = 0;
        while (b < base.size() || l < left.size() || r < right.size()) {
            int end = b;
            while (end < base.size() && inLeft[end] == l + end - b && inRight[end] == r + end - b) {
                end++;
            }
            int leftEnd = l + end - b;
            int rightEnd = r + end - b;
            if (end == b) {
                // Out of step: go on to the next line that all three share.
                while (end < base.size() && (inLeft[end] < 0 || inRight[end] < 0)) {
                    end++;
                }
                leftEnd = end < base.size() ? inLeft[end] : left.size();
                rightEnd = end < base.size() ? inRight[end] : right.size();
            }
            hunks.add(hunk(
                    original.isPresent(), base.subList(b, end), left.subList(l, leftEnd), right.subList(r, rightEnd)));
            b = end;
            l = leftEnd;
            r = rightEnd;
        }
        return new Merge(hunks, original.isPresent());
    }

    /** Returns the hunks of a unified diff, without the two lines that name its files. */
    public static List<String> unified(List<String> before, List<String> after) {
        List<String> lines = new ArrayList<>();
        List<String> added = new ArrayList<>();
        // This algorithm may put additions before the removals that they replace.
        Patch<String> patch = DiffUtils.diff(before, after, new MyersDiffWithLinearSpace<>());
        UnifiedDiffUtils.generateUnifiedDiff("", "", before, patch, CONTEXT_LINES).stream()
                .skip(2)
                .forEach(line -> {
                    if (!line.startsWith("+") && !line.startsWith("-")) {
                        lines.addAll(added);
                        added.clear();
                    }
                    (line.startsWith("+") ? added : lines).add(line);
                });
        lines.addAll(added);
        return lines;
    }

    /** Returns the text that one pick for each hunk gives. */
    public String text(List<Pick> picks) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < hunks.size(); i++) {
            Hunk hunk = hunks.get(i);
            Pick pick = hunk.changed() == Changed.NEITHER ? Pick.MINE : picks.get(i);
            lines.addAll(pick == Pick.THEIRS ? List.of() : hunk.mine());
            lines.addAll(pick == Pick.MINE ? List.of() : hunk.theirs());
        }
        return String.join("\n", lines);
    }

    private static Hunk hunk(boolean threeWay, List<String> base, List<String> mine, List<String> theirs) {
        Changed changed = Changed.BOTH;
        if (mine.equals(theirs)) {
            changed = Changed.NEITHER;
        } else if (threeWay && mine.equals(base)) {
            changed = Changed.THEIRS;
        } else if (threeWay && theirs.equals(base)) {
            changed = Changed.MINE;
        }
        return new Hunk(changed, base, mine, theirs);
    }

    /** Returns where each line of the base is in the other text, or -1 where it is gone. */
    private static int[] positions(List<String> base, List<String> other) {
        int[] positions = new int[base.size()];
        Arrays.fill(positions, -1);
        int b = 0;
        int o = 0;
        for (AbstractDelta<String> delta :
                DiffUtils.diff(base, other, new MyersDiffWithLinearSpace<>()).getDeltas()) {
            while (b < delta.getSource().getPosition()) {
                positions[b++] = o++;
            }
            b += delta.getSource().size();
            o += delta.getTarget().size();
        }
        while (b < base.size()) {
            positions[b++] = o++;
        }
        return positions;
    }

    private static List<String> lines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("\n", -1));
    }
}
