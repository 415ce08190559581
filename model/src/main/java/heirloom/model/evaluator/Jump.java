package heirloom.model.evaluator;

import java.util.List;

/** A {@code return}, {@code next}, {@code last} or {@code die} on its way to what catches it. */
final class Jump extends RuntimeException {
    final Sort sort;
    final transient List<Value> values;

    enum Sort {
        RETURN,
        NEXT,
        LAST,
        DIE,
        /** A {@code require} of a module that is not there. */
        MISSING
    }

    Jump(Sort sort, List<Value> values) {
        super(null, null, false, false);
        this.sort = sort;
        this.values = values;
    }

    boolean isDeath() {
        return sort == Sort.DIE || sort == Sort.MISSING;
    }
}
