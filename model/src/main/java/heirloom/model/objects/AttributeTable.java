package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Values by name, unmodifiable, in two sorted arrays. That is a fifth of the memory of a tree. */
@SuppressWarnings("JdkObsolete") // The released API returns a SortedMap.
final class AttributeTable extends AbstractMap<String, Bytes> implements SortedMap<String, Bytes> {
    private final String[] names;
    private final Bytes[] values;

    /** Keeps the arrays. The names must be distinct, and in {@link Names#ORDER}. */
    AttributeTable(String[] names, Bytes[] values) {
        this.names = names;
        this.values = values;
    }

    static AttributeTable copyOf(Map<String, Bytes> map) {
        SortedMap<String, Bytes> sorted = new TreeMap<>(Names.ORDER);
        sorted.putAll(map);
        return new AttributeTable(
                sorted.keySet().toArray(new String[0]), sorted.values().toArray(new Bytes[0]));
    }

    /** Returns the place of a name, as {@link Arrays#binarySearch} does. */
    int indexOf(String name) {
        return Arrays.binarySearch(names, name, Names.ORDER);
    }

    @Override
    public @Nullable Bytes get(Object name) {
        int index = indexOf((String) name);
        return index < 0 ? null : values[index];
    }

    @Override
    public boolean containsKey(Object name) {
        return get(name) != null;
    }

    @Override
    public int size() {
        return names.length;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super Bytes> action) {
        for (int i = 0; i < names.length; i++) {
            action.accept(names[i], values[i]);
        }
    }

    @Override
    public Comparator<? super String> comparator() {
        return Names.ORDER;
    }

    @Override
    public SortedMap<String, Bytes> subMap(String from, String to) {
        if (Names.ORDER.compare(from, to) > 0) {
            throw new IllegalArgumentException(from + " comes after " + to);
        }
        return range(countBefore(from), countBefore(to));
    }

    @Override
    public SortedMap<String, Bytes> headMap(String to) {
        return range(0, countBefore(to));
    }

    @Override
    public SortedMap<String, Bytes> tailMap(String from) {
        return range(countBefore(from), names.length);
    }

    @Override
    public String firstKey() {
        return keySet().iterator().next();
    }

    @Override
    public String lastKey() {
        return names.length == 0 ? firstKey() : names[names.length - 1];
    }

    @Override
    public Set<String> keySet() {
        return new View<>() {
            @Override
            String at(int index) {
                return names[index];
            }

            @Override
            public boolean contains(Object name) {
                return containsKey(name);
            }
        };
    }

    @Override
    public Collection<Bytes> values() {
        return Collections.unmodifiableList(Arrays.asList(values));
    }

    @Override
    public Set<Map.Entry<String, Bytes>> entrySet() {
        return new View<>() {
            @Override
            Map.Entry<String, Bytes> at(int index) {
                return Map.entry(names[index], values[index]);
            }
        };
    }

    private int countBefore(String name) {
        int index = indexOf(name);
        return index < 0 ? -index - 1 : index;
    }

    private AttributeTable range(int from, int to) {
        return new AttributeTable(Arrays.copyOfRange(names, from, to), Arrays.copyOfRange(values, from, to));
    }

    private abstract class View<E> extends AbstractSet<E> {
        abstract E at(int index);

        @Override
        public int size() {
            return names.length;
        }

        @Override
        public Spliterator<E> spliterator() {
            return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
        }

        @Override
        public Iterator<E> iterator() {
            return new Iterator<>() {
                private int next;

                @Override
                public boolean hasNext() {
                    return next < names.length;
                }

                @Override
                public E next() {
                    if (!hasNext()) {
                        throw new NoSuchElementException();
                    }
                    return at(next++);
                }
            };
        }
    }
}
