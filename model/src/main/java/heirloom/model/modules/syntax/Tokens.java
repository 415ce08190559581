package heirloom.model.modules.syntax;

import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import heirloom.model.perl.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A file's tokens by number, without comments and POD, and with each bracket's partner. */
public final class Tokens {
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
    private static final int DEEPEST = 256;
    private static final int ROOM = 1024;

    private final String source;
    private final List<Token> pod = new ArrayList<>();
    private Kind[] kinds = new Kind[ROOM];
    private int[] starts = new int[ROOM];
    private int[] ends = new int[ROOM];
    private int[] partners = new int[ROOM];
    private int count;
    private Optional<Stop> stop = Optional.empty();

    /** The first place at which the source is not Perl as the lexer knows it. */
    public record Stop(int offset, String cause) {}

    /** Takes one char for each byte. */
    public Tokens(String raw) {
        source = raw.startsWith(BYTE_ORDER_MARK) ? "  \ufeff" + raw.substring(3) : raw;
        PerlLexer lexer = new PerlLexer(source, 0);
        Deque<Integer> open = new ArrayDeque<>();
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (lexer.isLeftOpen()) {
                boolean body = token.kind() == Kind.BODY;
                stopAt(
                        token.start() - (body ? 1 : 0),
                        body ? "this heredoc is never closed" : "this quote is never closed");
                break;
            } else if (token.kind() == Kind.POD || token.kind() == Kind.DATA) {
                pod.add(token);
            } else if (token.kind() != Kind.COMMENT && token.kind() != Kind.BODY && !add(token, open)) {
                break;
            }
        }
        if (!open.isEmpty()) {
            stopAt(start(open.getLast()), "this `" + text(open.getLast()) + "` is never closed");
        }
        open.forEach(index -> partners[index] = count());
    }

    /** Returns the text that offsets count in. */
    public String source() {
        return source;
    }

    /** Returns the POD, and what follows {@code __END__}. */
    public List<Token> pod() {
        return Collections.unmodifiableList(pod);
    }

    public int count() {
        return count;
    }

    public Optional<Stop> stop() {
        return stop;
    }

    public int start(int index) {
        return index < count() ? starts[index] : source.length();
    }

    public int end(int index) {
        return index < count() ? ends[index] : source.length();
    }

    public String text(int index) {
        return index < 0 ? "" : source.substring(start(index), end(index));
    }

    public boolean is(int index, Kind kind) {
        return index >= 0 && index < count && kinds[index] == kind;
    }

    public boolean is(int index, String text) {
        return index >= 0
                && index < count
                && ends[index] - starts[index] == text.length()
                && (text.length() == 1
                        ? source.charAt(starts[index]) == text.charAt(0)
                        : source.startsWith(text, starts[index]));
    }

    public boolean endsWith(int index, String text) {
        return end(index) - start(index) >= text.length() && source.startsWith(text, end(index) - text.length());
    }

    public boolean isName(int index) {
        return is(index, Kind.WORD) || is(index, Kind.KEYWORD);
    }

    /** Returns the partner of an opening bracket; any other token is its own. */
    public int partner(int index) {
        return index < count() ? partners[index] : index;
    }

    /** Returns the token after this one, or after the whole of what it opens. */
    public int after(int index) {
        return partner(index) + 1;
    }

    /** Returns false if reading cannot go on. */
    private boolean add(Token token, Deque<Integer> open) {
        int index = count();
        char first = source.charAt(token.start());
        if (first == '<' && source.startsWith("<<<<<<< ", token.start())) {
            stopAt(token.start(), "the file holds git conflict markers; resolve the merge first");
            return false;
        } else if (open.size() > DEEPEST) {
            stopAt(token.start(), "brackets are nested deeper than the limit of " + DEEPEST);
            return false;
        }
        if (count++ == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * index);
            starts = Arrays.copyOf(starts, 2 * index);
            ends = Arrays.copyOf(ends, 2 * index);
            partners = Arrays.copyOf(partners, 2 * index);
        }
        kinds[index] = token.kind();
        starts[index] = token.start();
        ends[index] = token.end();
        partners[index] = index;
        if (token.kind() == Kind.BRACKET && "([{".indexOf(first) >= 0) {
            open.push(index);
        } else if (token.kind() == Kind.BRACKET) {
            close(index, "([{".charAt(")]}".indexOf(first)), open);
        }
        return true;
    }

    /** A brace also closes whatever was left open inside it, so that one slip spoils only its own block. */
    private void close(int index, char opener, Deque<Integer> open) {
        while (opener == '{' && !open.isEmpty() && !is(open.getFirst(), "{")) {
            stopAt(start(open.getFirst()), "this `" + text(open.getFirst()) + "` is never closed");
            partners[open.pop()] = index - 1;
        }
        if (!open.isEmpty() && source.charAt(start(open.getFirst())) == opener) {
            partners[open.pop()] = index;
        } else {
            stopAt(start(index), "this `" + text(index) + "` closes nothing");
        }
    }

    private void stopAt(int offset, String cause) {
        stop = stop.or(() -> Optional.of(new Stop(offset, cause)));
    }
}
