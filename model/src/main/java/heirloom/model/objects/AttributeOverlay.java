package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An indirect file's attributes over those that its parents supply. It copies neither, so siblings share the latter. */
@SuppressWarnings("JdkObsolete") // The released API returns a SortedMap.
final class AttributeOverlay extends AbstractMap<String, Bytes> implements SortedMap<String, Bytes> {
    private final SortedMap<String, Bytes> supplied;
    private final SortedMap<String, Bytes> stored;
    private final int size;

    /** Both maps must be unmodifiable. */
    AttributeOverlay(SortedMap<String, Bytes> supplied, SortedMap<String, Bytes> stored) {
        this.supplied = supplied;
        this.stored = stored;
        size = supplied.size()
                + (int) stored.keySet().stream()
                        .filter(name -> !supplied.containsKey(name))
                        .count();
    }

    @Override
    public @Nullable Bytes get(Object name) {
        Bytes value = stored.get(name);
        return value != null ? value : supplied.get(name);
    }

    @Override
    public boolean containsKey(Object name) {
        return get(name) != null;
    }

    @Override
    public Comparator<? super String> comparator() {
        return Names.ORDER;
    }

    @Override
    public SortedMap<String, Bytes> subMap(String from, String to) {
        return new AttributeOverlay(supplied.subMap(from, to), stored.subMap(from, to));
    }

    @Override
    public SortedMap<String, Bytes> headMap(String to) {
        return new AttributeOverlay(supplied.headMap(to), stored.headMap(to));
    }

    @Override
    public SortedMap<String, Bytes> tailMap(String from) {
        return new AttributeOverlay(supplied.tailMap(from), stored.tailMap(from));
    }

    @Override
    public String firstKey() {
        return layers().map(SortedMap::firstKey).min(Names.ORDER).orElseThrow();
    }

    @Override
    public String lastKey() {
        return layers().map(SortedMap::lastKey).max(Names.ORDER).orElseThrow();
    }

    @Override
    public Set<Map.Entry<String, Bytes>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<String, Bytes>> iterator() {
                return new Merged(
                        supplied.entrySet().iterator(), stored.entrySet().iterator());
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private Stream<SortedMap<String, Bytes>> layers() {
        return Stream.of(supplied, stored).filter(layer -> !layer.isEmpty());
    }

    private static final class Merged implements Iterator<Map.Entry<String, Bytes>> {
        private final Iterator<Map.Entry<String, Bytes>> lower;
        private final Iterator<Map.Entry<String, Bytes>> upper;
        private Map.@Nullable Entry<String, Bytes> below;
        private Map.@Nullable Entry<String, Bytes> above;

        Merged(Iterator<Map.Entry<String, Bytes>> lower, Iterator<Map.Entry<String, Bytes>> upper) {
            this.lower = lower;
            this.upper = upper;
            below = lower.hasNext() ? lower.next() : null;
            above = upper.hasNext() ? upper.next() : null;
        }

        @Override
        public boolean hasNext() {
            return below != null || above != null;
        }

        @Override
        public Map.Entry<String, Bytes> next() {
            int order = below == null ? 1 : above == null ? -1 : Names.ORDER.compare(below.getKey(), above.getKey());
            Map.Entry<String, Bytes> first = order < 0 ? below : above;
            if (first == null) {
                throw new NoSuchElementException();
            }
            if (order <= 0) {
                below = lower.hasNext() ? lower.next() : null;
            }
            if (order >= 0) {
                above = upper.hasNext() ? upper.next() : null;
            }
            return first;
        }
    }
}
