package heirloom.model.objects;

import heirloom.model.Member;
import heirloom.model.objects.Mention.Confidence;
import heirloom.model.objects.Mention.Spelling;
import heirloom.model.perl.Token;
import heirloom.model.support.Lazy;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds where one value names an attribute. It runs nothing. */
public final class MentionFinder {
    /** The runtime's subs whose first argument is an attribute's full name. */
    private static final Pattern ACCESSOR = Pattern.compile("&?(?:(?:main)?::)?(?:retrieve(?:_trimmed|_with_hooks)?"
            + "|associate|execute|exported|extension_for|attribute_is|edit|cat|create|touch|rm|cp|mv|is)");

    /** The runtime's subs whose first argument names a hook or a namespace, and so no sub. */
    private static final Pattern OTHER_NAMES =
            Pattern.compile("(?:(?:main)?::)?(?:(?:around_)?hook|meta::(?:configure|define_form|functor::\\w++))");

    /** Words that are Perl's own only where a feature is on, and otherwise call a sub. */
    private static final Set<String> WEAK_KEYWORDS = Set.of(
            "state say lock given when default break try catch finally defer fc isa class field method".split(" "));

    private static final Pattern SUB_NAME = Pattern.compile("([&*]?)\\{?\\s*+((?:main)?::)?(\\w[\\w:]*+)\\s*+}?");
    private static final Pattern OPENING = Pattern.compile("(?:q[qwx]?\\s*+)?\\W");
    private static final Pattern COMMAND_START = Pattern.compile("(?:\\$\\{?\\w++}?['\"]?|[;|&])[ \\t]++\\z");
    private static final String NAME_END = "(?!\\w|(?:-|::|[./])\\w)";
    private static final int LOOK_BACK = 60;

    private final Member member;
    private final String text;
    private final Lazy<ValueCode> code;

    public MentionFinder(Member member) {
        this.member = member;
        text = member.value().latin1();
        code = new Lazy<>(() -> new ValueCode(member));
    }

    /** Returns the mentions in order. No two overlap. */
    public List<Mention> find(AttributeName name) {
        List<Mention> found = new ArrayList<>();
        if (text.contains(name.full())) {
            matches("(?<![\\w$@%])(?<!\\w-)" + Pattern.quote(name.full()) + NAME_END)
                    .forEach(match -> found.add(fullName(match)));
        }
        if (!name.sub().isEmpty() && text.contains(name.sub().replaceFirst(".*::", ""))) {
            IntStream.range(0, code.get().tokens().size())
                    .forEach(index -> call(index, name.sub()).ifPresent(found::add));
        }
        if (!name.sub().isEmpty() && (text.contains(name.local()) || text.contains(name.sub()))) {
            // The retrievers of SDoc answer for html::NAME and the like.
            String before = name.full().startsWith(AttributeName.TWIN) ? "" : "(?:(?<!\\w::)|(?<=\\bmain::))";
            matches("(?<![\\w$@%])(?<![\\w-]-)" + before + "(?:" + Pattern.quote(name.local()) + "|"
                            + Pattern.quote(name.sub()) + ")" + NAME_END)
                    .forEach(match -> word(match, name).ifPresent(found::add));
        }
        found.addAll(computed(name));
        found.sort(Comparator.comparingInt(Mention::start));
        List<Mention> apart = new ArrayList<>();
        for (Mention mention : found) {
            if (apart.isEmpty() || apart.get(apart.size() - 1).end() <= mention.start()) {
                apart.add(mention);
            }
        }
        return apart;
    }

    private List<MatchResult> matches(String pattern) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private Mention fullName(MatchResult match) {
        ValueCode perl = code.get();
        int index = perl.indexAt(match.start());
        Confidence confidence = Confidence.LIKELY;
        if (index >= 0 && !isQuoted(index)) {
            confidence = Confidence.DOUBTFUL;
        } else if (index >= 0 && fills(index, match.start(), match.end())) {
            String before = perl.at(index - (perl.at(index - 1).equals("(") ? 2 : 1));
            boolean key = before.equals("{") && perl.at(index - 2).matches("\\$(?:(?:main)?::)?data");
            confidence = key || ACCESSOR.matcher(before).matches() ? Confidence.CERTAIN : confidence;
        }
        return new Mention(match.start(), match.end(), Spelling.FULL, confidence);
    }

    /** Reads a token of code as a use of the sub. */
    private Optional<Mention> call(int index, String sub) {
        ValueCode perl = code.get();
        Token token = perl.tokens().get(index);
        Matcher name = SUB_NAME.matcher(perl.at(index));
        if (isQuoted(index) || !name.matches()) {
            return Optional.empty();
        }
        String before = perl.at(index - 1);
        String after = perl.at(index + 1);
        boolean inMain = name.group(2) != null || perl.packageAt(index).equals(ValueCode.MAIN);
        String meant = inMain || name.group(3).contains(Names.SEPARATOR)
                ? name.group(3)
                : perl.packageAt(index) + Names.SEPARATOR + name.group(3);
        boolean keyword = token.kind() == Token.Kind.KEYWORD;
        if (!meant.equals(sub)
                || before.matches("package|use|no|require")
                || (keyword && !WEAK_KEYWORDS.contains(name.group(3)))) {
            return Optional.empty();
        }
        boolean braced = before.equals("{") && after.equals("}");
        boolean ampersand =
                name.group(1).equals("&") || (braced && perl.at(index - 2).equals("&"));
        Spelling spelling = inMain ? Spelling.CALL : Spelling.FOREIGN_CALL;
        Confidence confidence = Confidence.CERTAIN;
        if (before.equals("->")) {
            confidence = perl.at(index - 2).matches("'?main'?|__PACKAGE__") ? Confidence.DOUBTFUL : Confidence.PROSE;
        } else if (!ampersand && (after.equals("=>") || (braced && isSubscripted(index - 2)))) {
            boolean command = perl.at(index - 2).endsWith("externalized_functions");
            return Optional.of(new Mention(token.start(), token.end(), Spelling.SUB, Confidence.DOUBTFUL))
                    .filter(mention -> command);
        } else if (keyword || before.equals("sub") || name.group(1).equals("*") || after.equals("->")) {
            confidence = Confidence.DOUBTFUL;
        } else if (!ampersand && !after.equals("(")) {
            spelling = inMain ? Spelling.BARE_CALL : spelling;
            confidence = inMain ? confidence : Confidence.DOUBTFUL;
        }
        return Optional.of(
                new Mention(token.start() + name.start(3), token.start() + name.end(3), spelling, confidence));
    }

    /** Says whether a brace after this token opens a hash key, and not a block. */
    private boolean isSubscripted(int index) {
        return code.get().at(index).matches("[$@%].*|->|[}\\]]");
    }

    /** Reads the short name outside code: in a string, a comment or a text. */
    private Optional<Mention> word(MatchResult match, AttributeName name) {
        int index = code.get().indexAt(match.start());
        if ((index >= 0 && !isQuoted(index)) || text.startsWith(Names.SEPARATOR, match.end())) {
            return Optional.empty();
        }
        String before = text.substring(Math.max(0, match.start() - LOOK_BACK), match.start());
        boolean called = !before.endsWith(".")
                && !before.endsWith("->")
                && (text.startsWith("(", match.end()) || before.matches("(?s).*(?:&|::|@\\{\\[\\s*)"));
        boolean underscored =
                match.group().equals(name.sub()) && (called || !name.sub().equals(name.local()));
        Confidence confidence = index >= 0 ? inString(index, match, before, called) : inText(match, called);
        return Optional.of(
                new Mention(match.start(), match.end(), underscored ? Spelling.SUB : Spelling.LOCAL, confidence));
    }

    private Confidence inString(int index, MatchResult match, String before, boolean called) {
        ValueCode perl = code.get();
        int start = match.start() - (before.endsWith("main::") ? 6 : before.endsWith("::") ? 2 : 0);
        if (fills(index, start, match.end())
                && perl.at(index - 2).equals("&")
                && perl.at(index - 1).equals("{")
                && perl.at(index + 1).equals("}")) {
            boolean found = start < match.start()
                    || match.group().contains(Names.SEPARATOR)
                    || perl.packageAt(index).equals(ValueCode.MAIN);
            return found ? Confidence.CERTAIN : Confidence.DOUBTFUL;
        }
        String taker = perl.at(index - (perl.at(index - 1).equals("(") ? 2 : 1));
        boolean key = taker.equals("{") && perl.at(index - 2).matches("\\$(?!.*externalized_functions)\\w++");
        if (fills(index, match.start(), match.end())
                && (key || OTHER_NAMES.matcher(taker).matches())) {
            return Confidence.PROSE;
        }
        boolean runs = called
                || start == contentStart(index)
                || perl.tokens().get(index).kind() == Token.Kind.REGEX
                || perl.at(index).matches("(?s)(?:`|q[wx]\\W).*")
                || taker.matches("eval|system|exec")
                || COMMAND_START.matcher(before).find();
        // After a dot it is a file's extension.
        return runs && !before.endsWith(".") ? Confidence.DOUBTFUL : Confidence.PROSE;
    }

    /** An alias and the default action are command lines, and a text of no known language may be run as Perl. */
    private Confidence inText(MatchResult match, boolean called) {
        if (member.name().startsWith("alias::") || member.name().equals("data::default-action")) {
            return text.substring(0, match.start()).isBlank() ? Confidence.LIKELY : Confidence.DOUBTFUL;
        }
        return called && member.extension().isEmpty() ? Confidence.DOUBTFUL : Confidence.PROSE;
    }

    /** Finds strings such as {@code "function::show-$what"}, and {@code "show_$what"} where it is called. */
    private List<Mention> computed(AttributeName name) {
        String namespace =
                name.full().substring(0, name.full().length() - name.local().length());
        List<Mention> found = new ArrayList<>();
        if (!text.contains(namespace) && !text.contains("&")) {
            return found;
        }
        String starts = "(?:(" + Pattern.quote(namespace) + ")|&\\s*+\\{\\s*+['\"](?:(?:main)?::)?)";
        for (MatchResult match : matches("(?<!\\w)" + starts + "([\\w:./-]++)(?:\\$|['\"]\\s*+\\.)")) {
            String start = match.group(2);
            boolean fits = match.group(1) != null
                    ? name.local().startsWith(start)
                    : !name.sub().isEmpty()
                            && (name.local().startsWith(start) || name.sub().startsWith(start));
            if (fits && code.get().indexAt(match.start(2)) >= 0) {
                found.add(new Mention(match.start(), match.end(2), Spelling.COMPUTED, Confidence.DOUBTFUL));
            }
        }
        return found;
    }

    private boolean isQuoted(int index) {
        Token.Kind kind = code.get().tokens().get(index).kind();
        return kind == Token.Kind.STRING || kind == Token.Kind.REGEX || kind == Token.Kind.BODY;
    }

    private int contentStart(int index) {
        Matcher opening = OPENING.matcher(code.get().at(index));
        Token token = code.get().tokens().get(index);
        return token.start() + (token.kind() == Token.Kind.STRING && opening.lookingAt() ? opening.end() : 0);
    }

    /** Says whether a stretch is all that stands between a string's quotes. */
    private boolean fills(int index, int start, int end) {
        return start == contentStart(index)
                && end == code.get().tokens().get(index).end() - 1;
    }
}
