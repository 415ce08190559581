package heirloom.model.objects;

import heirloom.model.Bytes;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/**
 * The text of an object's file, without a copy of its own of what other files hold too. Relatives repeat one prelude and
 * the same statements, so those are kept once, and the whole text is put together again when it is next needed.
 */
final class SharedSource {
    /** A larger file is kept as it is: cutting it up would for a time double its cost. */
    private static final int LARGEST_FILE = 1 << 20;

    private static final Pool<Statement.Shape> STATEMENTS = new Pool<>(Statement.Shape::detached);
    private static final Pool<Bytes> TEXTS = new Pool<>(text -> Bytes.ofLatin1(text.latin1()));

    private final String rest;
    private final int[] offsets;
    private final List<Bytes> pieces;
    private volatile WeakReference<String> whole;

    /** Takes pieces out of a text, from its start to its end. */
    static final class Builder {
        private final String source;
        private final boolean sharing;
        private final List<Integer> offsets = new ArrayList<>();
        private final List<Bytes> pieces = new ArrayList<>();
        private final StringBuilder rest = new StringBuilder();
        private int taken;

        Builder(String source, boolean sharing) {
            this.sharing = sharing && source.length() <= LARGEST_FILE;
            this.source = source;
        }

        /** Returns a part of the text, as bytes that do not hold on to the rest of it. */
        Bytes share(int start, int end) {
            Bytes part = Bytes.ofLatin1(source).slice(start, end);
            return sharing ? take(start, TEXTS.intern(part)) : part;
        }

        /** Returns an equal statement that does not hold on to the rest of the text. */
        Statement share(Statement statement) {
            if (!sharing) {
                return statement;
            }
            Statement.Shape shape = STATEMENTS.intern(statement.shape());
            take(statement.start(), shape.text());
            return new Statement(shape, statement.start());
        }

        private Bytes take(int offset, Bytes piece) {
            rest.append(source, taken, offset);
            offsets.add(rest.length());
            pieces.add(piece);
            taken = offset + piece.length();
            return piece;
        }

        SharedSource build() {
            return new SharedSource(this);
        }
    }

    private SharedSource(Builder built) {
        rest = built.pieces.isEmpty() ? built.source : built.rest + built.source.substring(built.taken);
        offsets = built.offsets.stream().mapToInt(Integer::intValue).toArray();
        pieces = List.copyOf(built.pieces);
        whole = new WeakReference<>(built.source);
    }

    String text() {
        String text = whole.get();
        if (text == null) {
            List<String> parts = new ArrayList<>();
            int from = 0;
            for (int i = 0; i < offsets.length; i++) {
                parts.add(rest.substring(from, offsets[i]));
                parts.add(pieces.get(i).latin1());
                from = offsets[i];
            }
            parts.add(rest.substring(from));
            text = String.join("", parts);
            whole = new WeakReference<>(text);
        }
        return text;
    }

    /** Drops the whole text, as the garbage collector may at any time. */
    void forgetWhole() {
        whole.clear();
    }
}
