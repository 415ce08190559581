package heirloom.model.classes;

import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Sub;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The section of a file's POD that is about one method.
 *
 * @param command the one that heads it, such as {@code head2} or {@code item}
 * @param cut what goes when the section does, with the commands that would be left around nothing
 * @param apart whether it is in a manual, and not just above the sub
 */
record MethodPod(String command, Range section, Range cut, boolean apart) {
    private static final Pattern COMMAND = Pattern.compile("(?m)^=([a-z]\\w*)(.*)\\R?");

    /** Gives nothing for a section that other methods share. */
    static Optional<MethodPod> of(ModuleFile file, Tokens tokens, Sub sub) {
        Pattern title =
                Pattern.compile("\\s*(?:\\* )?(?:[BCI]<+\\s*)?(?:(?:my )?[$@%(][^=]*= *)?(?:\\$?[\\w:]+-(?:>|E<gt>))?"
                        + Pattern.quote(sub.name()) + "(?:\\s*[(>].*|\\s+[$@%\\[].*|\\s*)");
        List<MethodPod> found = new ArrayList<>();
        for (Token block : tokens.pod()) {
            List<MatchResult> commands = COMMAND.matcher(file.source())
                    .region(block.start(), block.end())
                    .results()
                    .toList();
            int next = SubText.indexAt(tokens, block.end());
            boolean above = tokens.start(next) == sub.range().start();
            int at = 0;
            while (at < commands.size()) {
                int last = at;
                if (commands.get(at).group(1).matches("head[1-6]|item")
                        && title.matcher(commands.get(at).group(2)).matches()) {
                    while (isBareHeading(file, commands, last)
                            && title.matcher(commands.get(last + 1).group(2)).matches()) {
                        last++;
                    }
                    if (!isBareHeading(file, commands, last)
                            && !(at > 0 && isBareHeading(file, commands, at - 1))
                            && (above || file.packages().size() == 1)) {
                        found.add(section(block, commands, at, last, !above));
                    }
                }
                at = last + 1;
            }
            if (above
                    && found.isEmpty()
                    && commands.size() == 2
                    && commands.get(0).group(1).equals("pod")
                    && commands.get(1).group(1).equals("cut")) {
                found.add(section(block, commands, 0, 0, false));
            }
        }
        return found.stream().min(Comparator.comparing(MethodPod::apart));
    }

    /** Returns the section as POD that can stand between subs. */
    String standingAlone(String source, String lineEnd) {
        String gap = lineEnd + lineEnd;
        String text = source.substring(section.start(), section.end()).stripTrailing() + gap;
        return (command.equals("item") ? "=over" + gap + text + "=back" + gap : text) + "=cut" + gap;
    }

    /** Says whether a heading is followed at once by another of its kind, whose text it shares. */
    private static boolean isBareHeading(ModuleFile file, List<MatchResult> commands, int at) {
        return at + 1 < commands.size()
                && commands.get(at).group(1).equals(commands.get(at + 1).group(1))
                && file.source()
                        .substring(commands.get(at).end(), commands.get(at + 1).start())
                        .isBlank();
    }

    private static MethodPod section(Token block, List<MatchResult> commands, int first, int last, boolean apart) {
        String command = commands.get(first).group(1);
        int next = last + 1;
        for (int depth = 0; next < commands.size(); next++) {
            String word = commands.get(next).group(1);
            boolean heading = word.startsWith("head") && (command.equals("item") || word.compareTo(command) <= 0);
            if (word.equals("cut") || heading || (depth == 0 && (word.equals("item") || word.equals("back")))) {
                break;
            }
            depth += word.equals("over") ? 1 : word.equals("back") ? -1 : 0;
        }
        Range section = new Range(
                commands.get(first).start(),
                next < commands.size() ? commands.get(next).start() : block.end());
        int from = first;
        if (from > 0
                && next < commands.size()
                && commands.get(from - 1).group(1).equals("over")
                && commands.get(next).group(1).equals("back")) {
            from--;
            next++;
        }
        boolean whole = from == 0
                && block.kind() == Token.Kind.POD
                && next == commands.size() - 1
                && commands.get(next).group(1).equals("cut");
        int end = whole || next >= commands.size()
                ? block.end()
                : commands.get(next).start();
        return new MethodPod(command, section, new Range(commands.get(from).start(), end), apart);
    }
}
