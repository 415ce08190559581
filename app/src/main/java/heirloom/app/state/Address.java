package heirloom.app.state;

import heirloom.model.Member;
import heirloom.model.classes.PerlClass;
import heirloom.model.text.Names;
import java.util.Optional;

/**
 * Anything in the workspace.
 *
 * @param name a member's full name; a prefix that ends in {@code ::} for a namespace; empty for the subject itself
 */
public record Address(Subject subject, String name) {
    public static Address of(Subject subject) {
        return new Address(subject, "");
    }

    public boolean isInObject() {
        return subject instanceof OpenObject;
    }

    /** Returns the subject of an address that {@link #isInObject}. */
    public OpenObject object() {
        return (OpenObject) subject;
    }

    public Optional<Member> member() {
        return subject.current().member(name);
    }

    /** Returns the name of the method, if this is one of a class's. */
    public Optional<String> method() {
        return Optional.of(Names.local(name))
                .filter(local -> !isInObject() && name.startsWith(PerlClass.METHODS) && !local.isEmpty());
    }

    /** Returns the name up to and including its last {@code ::}, as a start for the name of a neighbour. */
    public String prefix() {
        int last = name.lastIndexOf(Names.SEPARATOR);
        return last < 0 ? "" : name.substring(0, last + Names.SEPARATOR.length());
    }
}
