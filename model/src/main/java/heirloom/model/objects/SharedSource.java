package heirloom.model.objects;

import heirloom.model.Bytes;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The text of an object's file, without a copy of its own of what other files hold too. Relatives repeat one prelude and
 * the same values, so those are kept once, and the whole text is put together again when it is next needed.
 */
final class SharedSource {
    /** A larger file is kept as it is: cutting it up would for a time double its cost. */
    private static final int LARGEST_FILE = 1 << 20;

    private static final int SHORTEST_PIECE = 64;
    private static final int SLOTS = 1 << 14;
    private static final int SAMPLES = 24;

    /** A piece that loses its slot to another is only shared less widely. */
    private static final AtomicReferenceArray<WeakReference<String>> KNOWN = new AtomicReferenceArray<>(SLOTS);

    private final String rest;
    private final int[] offsets;
    private final List<String> pieces;
    private volatile WeakReference<String> whole;

    /** Takes pieces out of a text, from its start to its end. */
    static final class Builder {
        private final String source;
        private final boolean sharing;
        private final List<Integer> offsets = new ArrayList<>();
        private final List<String> pieces = new ArrayList<>();
        private final StringBuilder rest = new StringBuilder();
        private int taken;

        Builder(String source, boolean sharing) {
            this.sharing = sharing && source.length() <= LARGEST_FILE;
            this.source = source;
        }

        /** Returns bytes equal to a value, which may stand at this offset, that do not hold on to the whole text. */
        Bytes share(Bytes value, int offset) {
            if (!sharing) {
                return value;
            }
            String text = value.length() < SHORTEST_PIECE ? value.latin1() : intern(value.latin1());
            int end = offset + text.length();
            if (text.length() >= SHORTEST_PIECE
                    && offset >= taken
                    && end <= source.length()
                    && Bytes.ofLatin1(source).slice(offset, end).equals(value)) {
                rest.append(source.substring(taken, offset));
                offsets.add(rest.length());
                pieces.add(text);
                taken = end;
            }
            return Bytes.ofLatin1(text);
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
                parts.add(pieces.get(i));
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

    /** A few characters choose the slot, as hashing every one would cost as much as reading the file. */
    private static String intern(String text) {
        int hash = text.length();
        for (int at = 0; at < text.length(); at += 1 + text.length() / SAMPLES) {
            hash = 31 * hash + text.charAt(at);
        }
        int slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
        WeakReference<String> held = KNOWN.get(slot);
        String known = held == null ? null : held.get();
        if (known != null && Bytes.ofLatin1(known).equals(Bytes.ofLatin1(text))) {
            return known;
        }
        KNOWN.set(slot, new WeakReference<>(text));
        return text;
    }
}
