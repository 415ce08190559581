package heirloom.model.modules;

/**
 * Where a statement stands.
 *
 * @param sub the named sub around it, or empty
 * @param deferred whether it is in any sub, and so runs only if that is called
 * @param fallback whether it runs only if something else has failed
 * @param early whether it is in a {@code BEGIN} block
 */
record Scope(PackageSource owner, String sub, boolean deferred, boolean conditional, boolean fallback, boolean early) {
    Scope in(PackageSource other) {
        return new Scope(other, sub, deferred, conditional, fallback, early);
    }

    static Scope top(PackageSource owner) {
        return new Scope(owner, "", false, false, false, false);
    }

    Scope inSub(String name) {
        return new Scope(owner, name, true, conditional, fallback, early);
    }

    Scope inBranch(boolean afterFailure) {
        return new Scope(owner, sub, deferred, true, fallback || afterFailure, early);
    }

    Scope inBegin() {
        return new Scope(owner, "", false, false, false, true);
    }
}
