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
    private static final int LONGEST_HASHED = 24;
    private static final int UNHASHED = 0;

    private final String source;
    private final List<Token> pod = new ArrayList<>();
    private Kind[] kinds = new Kind[ROOM];
    private int[] starts = new int[ROOM];
    private int[] ends = new int[ROOM];
    private int[] partners = new int[ROOM];

    /** Each text's {@code hashCode}, by which most comparisons fail at once. A long text's is not worked out. */
    private int[] hashes = new int[ROOM];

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
            } else if (token.kind() != Kind.COMMENT && token.kind() != Kind.BODY && !add(token, lexer, open)) {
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
                && (hashes[index] == text.hashCode() || hashes[index] == UNHASHED)
                && ends[index] - starts[index] == text.length()
                && ((text.length() == 1 && hashes[index] != UNHASHED) || source.startsWith(text, starts[index]));
    }

    public boolean endsWith(int index, String text) {
        return end(index) - start(index) >= text.length() && source.startsWith(text, end(index) - text.length());
    }

    public boolean isName(int index) {
        return index >= 0 && index < count && (kinds[index] == Kind.WORD || kinds[index] == Kind.KEYWORD);
    }

    public boolean opensBrace(int index) {
        return index >= 0 && index < count && hashes[index] == '{' && kinds[index] == Kind.BRACKET;
    }

    /** Returns the partner of an opening bracket; any other token is its own. */
    public int partner(int index) {
        return index < count() ? partners[index] : index;
    }

    /** Returns the token after this one, or after the whole of what it opens. */
    public int after(int index) {
        return partner(index) + 1;
    }

    /** Returns the first token of a kind from one up to another, passing over what is in braces; or else the latter. */
    int next(Kind kind, int from, int to) {
        int at = from;
        while (at < to && at < count && kinds[at] != kind) {
            at = hashes[at] == '{' ? partners[at] + 1 : at + 1;
        }
        return at < count ? at : to;
    }

    /** Returns false if reading cannot go on. */
    private boolean add(Token token, PerlLexer lexer, Deque<Integer> open) {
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
            hashes = Arrays.copyOf(hashes, 2 * index);
        }
        kinds[index] = token.kind();
        starts[index] = token.start();
        ends[index] = token.end();
        partners[index] = index;
        hashes[index] = token.end() - token.start() > LONGEST_HASHED ? UNHASHED : lexer.hashOf(token);
        if (token.kind() == Kind.BRACKET && (first == '(' || first == '[' || first == '{')) {
            open.push(index);
        } else if (token.kind() == Kind.BRACKET) {
            close(index, first == ')' ? '(' : first == ']' ? '[' : '{', open);
        }
        return true;
    }

    /** A brace also closes whatever was left open inside it, so that one slip spoils only its own block. */
    private void close(int index, char opener, Deque<Integer> open) {
        while (opener == '{' && !open.isEmpty() && !is(open.getFirst(), "{")) {
            stopAt(start(open.getFirst()), "this `" + text(open.getFirst()) + "` is never closed");
            partners[open.pop()] = index - 1;
        }
        if (!open.isEmpty() && hashes[open.getFirst()] == opener) {
            partners[open.pop()] = index;
        } else {
            stopAt(start(index), "this `" + text(index) + "` closes nothing");
        }
    }

    private void stopAt(int offset, String cause) {
        stop = stop.or(() -> Optional.of(new Stop(offset, cause)));
    }
}
