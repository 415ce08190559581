package heirloom.model.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The characters of the words that differ between two texts. */
public record ChangedWords(BitSet left, BitSet right) {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+|[ \t]+|(?s:.)");
    private static final int LONGEST = 6000;

    /** Marks nothing in texts that are too long to compare at once, or have so little in common that marks would not help. */
    public static ChangedWords between(String left, String right) {
        ChangedWords none = new ChangedWords(new BitSet(), new BitSet());
        if (left.length() + right.length() > LONGEST) {
            return none;
        }
        List<MatchResult> before = WORD.matcher(left).results().toList();
        List<MatchResult> after = WORD.matcher(right).results().toList();
        ChangedWords found = new ChangedWords(new BitSet(), new BitSet());
        for (AbstractDelta<String> delta : DiffUtils.diff(texts(before), texts(after), new MyersDiffWithLinearSpace<>())
                .getDeltas()) {
            mark(before, delta.getSource(), found.left);
            mark(after, delta.getTarget(), found.right);
        }
        long kept = IntStream.range(0, left.length())
                .filter(at -> !found.left.get(at) && !Character.isWhitespace(left.charAt(at)))
                .count();
        return kept > 0 && 5 * kept >= Math.min(left.length(), right.length()) ? found : none;
    }

    private static List<String> texts(List<MatchResult> words) {
        return words.stream().map(MatchResult::group).toList();
    }

    private static void mark(List<MatchResult> words, Chunk<String> chunk, BitSet marks) {
        words.subList(chunk.getPosition(), chunk.getPosition() + chunk.size())
                .forEach(word -> marks.set(word.start(), word.end()));
    }
}
