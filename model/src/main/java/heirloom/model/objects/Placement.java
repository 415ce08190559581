package heirloom.model.objects;

import heirloom.model.text.Names;
import java.util.Comparator;
import java.util.List;

/** Where a new statement goes: where the object's own save would put it, provided that Perl can load it there. */
final class Placement {
    private final PerlObject object;
    private final List<Statement> statements;
    private final int limit;

    Placement(PerlObject object) {
        this.object = object;
        this.statements = object.syntax().statements();
        int mainCall = object.syntax().layout().mainCall();
        // Without a main call, the last attribute is the one that runs the object.
        this.limit = mainCall < 0
                ? statements.size() - 1
                : (int) statements.stream()
                        .filter(statement -> statement.whole().start() < mainCall)
                        .count();
    }

    /** The order of the object's own save: meta first, and in an indirect file overrides before own attributes. */
    static Comparator<String> order(boolean indirect, Manifests manifests) {
        return Comparator.comparingInt((String name) ->
                        (name.startsWith(Attributes.META) ? 0 : 2) + (indirect && !manifests.lists(name) ? 1 : 0))
                .thenComparing(Names.ORDER);
    }

    Comparator<String> order() {
        return order(object.isIndirect(), object.manifests());
    }

    /** Returns the index of the statement that the new one goes before, which is their number if it goes last. */
    int indexFor(String name) {
        String namespace = Names.namespace(name);
        int earliest = 1 + object.namespaces().definedAt(namespace).orElseGet(() -> firstUse(namespace));
        Comparator<String> order = order();
        int low = Math.min(earliest, limit);
        int high = limit;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (order.compare(statements.get(middle).name(), name) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Where the definition cannot be read, the first use shows that it has happened. */
    private int firstUse(String namespace) {
        for (int i = 0; i < statements.size(); i++) {
            if (Names.namespace(statements.get(i).name()).equals(namespace)) {
                return i;
            }
        }
        return Namespaces.AT_START;
    }
}
