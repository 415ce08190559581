package heirloom.model.outline;

import heirloom.model.graph.DefinitionId;
import heirloom.model.text.Names;

/**
 * Anything that can be selected.
 *
 * @param name a member's full name; a prefix that ends in {@code ::} for a namespace; empty for the definition itself
 */
public record Address(DefinitionId definition, String name) {
    public static Address of(DefinitionId definition) {
        return new Address(definition, "");
    }

    /** Says whether this is the definition itself. */
    public boolean isWhole() {
        return name.isEmpty();
    }

    public Address withName(String other) {
        return new Address(definition, other);
    }

    /** Returns the name up to and including its last {@code ::}, as a start for the name of a neighbour. */
    public String prefix() {
        int last = name.lastIndexOf(Names.SEPARATOR);
        return last < 0 ? "" : name.substring(0, last + Names.SEPARATOR.length());
    }
}
