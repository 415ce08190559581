package heirloom.app.state;

import heirloom.model.Member;
import heirloom.model.text.Names;
import java.util.Optional;

/**
 * Anything in the workspace.
 *
 * @param name a member's full name; a prefix that ends in {@code ::} for a namespace; empty for the object itself
 */
public record Address(OpenObject object, String name) {
    public static Address of(OpenObject object) {
        return new Address(object, "");
    }

    public Optional<Member> member() {
        return object.current().member(name);
    }

    /** Returns the name up to and including its last {@code ::}, as a start for the name of a neighbour. */
    public String prefix() {
        int last = name.lastIndexOf(Names.SEPARATOR);
        return last < 0 ? "" : name.substring(0, last + Names.SEPARATOR.length());
    }
}
