package heirloom.model.scaffold;

import java.util.Locale;

/** What an instance is made of. */
public enum Shape {
    HASH("A hash, with a key for each field"),
    ARRAY("An array, with a slot for each field"),
    CLOSURE("A closure, whose fields only its methods can reach"),
    STRUCT("Class::Struct makes the constructor and accessors"),
    AUTOLOAD("A hash, with AUTOLOAD for the permitted fields"),
    ALIAS("A hash, whose fields Alias turns into variables");

    private final String meaning;

    Shape(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isHash() {
        return this != ARRAY && this != CLOSURE;
    }
}
