package heirloom.model.classes;

import heirloom.model.Bytes;
import heirloom.model.modules.facts.Sub;

/**
 * A sub that a class has by itself.
 *
 * @param home the package that it is written in, which for a method from a role is the role
 */
public record Method(PerlClass home, Sub sub) {
    /** Returns {@code Package::name}. */
    public String fullName() {
        return home.name() + "::" + sub.name();
    }

    public int line() {
        return home.module().lineAt(sub.range().start());
    }

    public Bytes text() {
        return home.module().bytes().slice(sub.range().start(), sub.range().end());
    }
}
