package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A file's statements, in order and by name. Of two with one name, the last counts. It costs a few words for each. */
final class StatementTable extends AbstractList<Statement> implements RandomAccess {
    private final Statement.Shape[] shapes;
    private final int[] starts;
    private final AttributeTable values;

    /** For each of the values, the index of its statement. */
    private final int[] sources;

    StatementTable(List<Statement> statements) {
        int size = statements.size();
        shapes = new Statement.Shape[size];
        starts = new int[size];
        Integer[] order = new Integer[size];
        for (int i = 0; i < size; i++) {
            shapes[i] = statements.get(i).shape();
            starts[i] = statements.get(i).start();
            order[i] = i;
        }
        Arrays.sort(order, (a, b) -> Names.ORDER.compare(shapes[a].name(), shapes[b].name()));
        int[] last = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (i + 1 == size || !shapes[order[i]].name().equals(shapes[order[i + 1]].name())) {
                last[count++] = order[i];
            }
        }
        sources = Arrays.copyOf(last, count);
        String[] names = new String[count];
        Bytes[] held = new Bytes[count];
        for (int i = 0; i < count; i++) {
            names[i] = shapes[sources[i]].name();
            held[i] = shapes[sources[i]].value();
        }
        values = new AttributeTable(names, held);
    }

    @Override
    public Statement get(int index) {
        return new Statement(shapes[index], starts[index]);
    }

    @Override
    public int size() {
        return shapes.length;
    }

    @Nullable
    Statement named(String name) {
        int index = values.indexOf(name);
        return index < 0 ? null : get(sources[index]);
    }

    SortedMap<String, Bytes> values() {
        return values;
    }
}
