package heirloom.model.runtime;

import heirloom.model.Problem;
import heirloom.model.RefusedException;

/** Perl would not load a new version. The problem's member is the attribute at fault, if Perl named one. */
public final class PerlRefusal extends RefusedException {
    private final int lineInValue;

    PerlRefusal(Problem problem, int lineInValue) {
        super(problem);
        this.lineInValue = lineInValue;
    }

    /** Returns the line within the attribute's value, from 1. */
    public int lineInValue() {
        return lineInValue;
    }
}
