package heirloom.model.modules.syntax;

import heirloom.model.modules.facts.PackageBuilder;

/**
 * Where a statement stands.
 *
 * @param sub the named sub around it, or empty
 * @param deferred whether it is in any sub, and so runs only if that is called
 * @param fallback whether it runs only if something else has failed
 * @param early whether it is in a {@code BEGIN} block
 */
public record Scope(
        PackageBuilder owner, String sub, boolean deferred, boolean conditional, boolean fallback, boolean early) {
    public Scope in(PackageBuilder other) {
        return new Scope(other, sub, deferred, conditional, fallback, early);
    }

    public static Scope top(PackageBuilder owner) {
        return new Scope(owner, "", false, false, false, false);
    }

    public Scope inSub(String name) {
        return new Scope(owner, name, true, conditional, fallback, early);
    }

    public Scope inBranch(boolean afterFailure) {
        return new Scope(owner, sub, deferred, true, fallback || afterFailure, early);
    }

    public Scope inBegin() {
        return new Scope(owner, "", false, false, false, true);
    }
}
