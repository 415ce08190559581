package heirloom.model.classes;

import heirloom.model.Bytes;
import heirloom.model.methods.InstalledSub;
import heirloom.model.modules.facts.Sub;
import java.util.List;

/**
 * A sub that a class has by itself.
 *
 * @param home the package that it is written in, which for a method from a role is the role
 * @param sub its text or the statement that makes it, under the name that the class knows it by
 * @param modifiers those that wrap it, innermost first
 */
public record Method(PerlClass home, Sub sub, InstalledSub.Sort sort, List<InstalledSub.Modifier> modifiers) {
    /** Takes a sub as its file declares it. */
    public Method(PerlClass home, Sub sub) {
        this(home, sub, sub.isGenerated() ? InstalledSub.Sort.GENERATED : InstalledSub.Sort.METHOD, List.of());
    }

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

    /** Returns its name among its class's members. */
    public String memberName() {
        return (isImported() ? PerlClass.IMPORTS : PerlClass.METHODS) + sub.name();
    }

    /** Says whether it is another package's function, rather than a method. */
    public boolean isImported() {
        return sort == InstalledSub.Sort.IMPORT;
    }
}
