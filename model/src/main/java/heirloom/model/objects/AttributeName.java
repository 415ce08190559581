package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import heirloom.model.text.Names;
import java.util.regex.Pattern;

/**
 * The ways in which an object's code can spell an attribute. Each has one char for each byte.
 *
 * @param full the name with its namespace
 * @param local the name without it, which is also the command
 * @param sub the sub that loading the attribute makes, or the empty string if it makes none
 */
public record AttributeName(String full, String local, String sub) {
    /** Starts the name of an attribute's literate source, which answers for it in {@code retrieve}. */
    public static final String TWIN = "sdoc::";

    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w*+(?:::\\w++)*+");

    /** Returns the spellings that an attribute of this name has, or would have, in an object. */
    public static AttributeName in(PerlObject object, String name) {
        String local = Names.encode(Names.local(name));
        if (!isFunction(name) && !object.namespaces().optionsFor(name).makesCommands()) {
            return new AttributeName(Names.encode(name), local, "");
        }
        // The earliest objects make a sub of the very name, and none with underscores beside it.
        boolean escapes = !name.startsWith("internal_function::")
                && object.attributes()
                        .getOrDefault("meta::externalize", Bytes.EMPTY)
                        .latin1()
                        .contains("=~");
        return new AttributeName(Names.encode(name), local, escapes ? local.replaceAll("[^A-Za-z0-9:]", "_") : local);
    }

    public static boolean isFunction(String name) {
        return name.startsWith("function::") || name.startsWith("internal_function::");
    }

    /** Says whether an attribute is bookkeeping, which lists names and does not use them. */
    public static boolean isBookkeeping(String name) {
        return name.startsWith(Attributes.PARENT) || name.startsWith("cache::");
    }

    /** Says whether loading, saving or inheritance finds an attribute by this very name. */
    public static boolean isFixed(String name) {
        return Names.namespace(name).isEmpty()
                || isBookkeeping(name)
                || name.startsWith(Attributes.META)
                || name.equals(Attributes.IDENTITY)
                || name.equals("data::save-indirect")
                || OwnWriter.needs(name);
    }

    /** Returns the name that a twin stands for, or any other name as it is. */
    public static String withoutTwin(String name) {
        return name.startsWith(TWIN) && !Names.namespace(Names.local(name)).isEmpty() ? Names.local(name) : name;
    }

    /** Returns the spellings that are left when another attribute has taken the sub. */
    public AttributeName withoutSub() {
        return new AttributeName(full, local, "");
    }

    /** Says whether {@code sub(...)} would call it, and not be a syntax error or one of Perl's own functions. */
    public boolean isPlainlyCallable() {
        return IDENTIFIER.matcher(sub).matches()
                && PerlLexer.tokens(sub + "(1)").get(0).kind() == Token.Kind.WORD;
    }
}
