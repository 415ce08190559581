package heirloom.model.loading;

import heirloom.model.Problem;
import heirloom.model.family.ObjectParent;
import heirloom.model.family.ParentProblem;
import heirloom.model.objects.PerlObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gathers the warnings about the parents of objects while a scan reads them, and holds on to none but the parents. Safe
 * for several threads.
 */
public final class ParentSurvey {
    private final ParentFinder finder;
    private final FileRelatives relatives;
    private final List<Pending> pending = new ArrayList<>();

    /** A warning, and the identity that would make it void: a file that is read later may have it. */
    private record Pending(Problem problem, Optional<String> unless) {}

    public ParentSurvey(ParentFinder finder) {
        this.finder = finder;
        relatives = new FileRelatives(finder.byNameOnly());
    }

    public void add(PerlObject object) {
        for (ParentProblem found : ParentProblem.of(object, ObjectParent.of(object, relatives))) {
            Pending warning = new Pending(
                    found.diagnostic().problem(),
                    found.isMissing() ? found.parent().identityIn(object) : Optional.empty());
            synchronized (this) {
                pending.add(warning);
            }
        }
    }

    /** Returns the warnings, once the scan has ended. */
    public synchronized List<Problem> problems() {
        ParentCache cache = finder.newCache();
        return pending.stream()
                .filter(warning -> warning.unless()
                        .filter(identity ->
                                finder.knows(identity, warning.problem().file(), cache))
                        .isEmpty())
                .map(Pending::problem)
                .toList();
    }
}
