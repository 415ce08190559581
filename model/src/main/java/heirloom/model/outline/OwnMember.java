package heirloom.model.outline;

/**
 * A member that a definition adds or overrides, as its node lists it.
 *
 * @param name the name of its address
 * @param label what users call it
 */
public record OwnMember(String name, String label, Symbol symbol, boolean overrides) {}
