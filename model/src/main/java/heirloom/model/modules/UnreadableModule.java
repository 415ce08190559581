package heirloom.model.modules;

import heirloom.model.Problem;

/** The words for a library module that is there but cannot be read, so that every message uses the same. */
public final class UnreadableModule {
    private UnreadableModule() {}

    /** Returns a clause such as {@code Animal is unreadable: lib/Animal.pm: the file is in UTF-32; ...}. */
    public static String describe(String name, Problem refusal) {
        return name + " is unreadable: " + refusal.file() + ": " + refusal.message();
    }
}
