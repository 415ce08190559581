package heirloom.model.secrets;

import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import java.util.List;
import java.util.Objects;

/** An object hides an attribute {@code X} by storing it as {@code encrypted::X}. Heirloom never decrypts one. */
public final class Secrets {
    public static final String PREFIX = "encrypted::";

    private Secrets() {}

    /** Says whether an attribute of this name holds a secret. */
    public static boolean isLocked(String name) {
        return name.startsWith(PREFIX) && name.length() > PREFIX.length();
    }

    /** Says whether the object has the encrypted form of this name. */
    public static boolean isEncrypted(PerlObject object, String name) {
        return object.attributes().containsKey(PREFIX + name);
    }

    /** Returns the names that the object has only in encrypted form, without the prefix. */
    public static List<String> hiddenIn(PerlObject object) {
        return object.attributes().subMap(PREFIX, "encrypted:;").keySet().stream()
                .filter(Secrets::isLocked)
                .map(Names::local)
                .filter(name -> !object.attributes().containsKey(name))
                .toList();
    }

    /** Returns a sentence on how to read a hidden attribute, with the commands if the object has them. */
    public static String howToRead(PerlObject object, String name) {
        return "Read it through the object's own shell, which asks for the password"
                + (object.attributes().containsKey("function::unhide")
                        ? ": there, 'unhide " + name + "', 'cat " + name + "', and 'hide " + name
                                + "' before you save or leave."
                        : ".");
    }

    /** Returns a warning for each attribute that a change has left in clear beside its secret. */
    public static List<String> warnings(PerlObject before, PerlObject after) {
        return after.attributes().subMap(PREFIX, "encrypted:;").keySet().stream()
                .map(Names::local)
                .filter(name -> after.attributes().containsKey(name))
                .filter(name -> !isEncrypted(before, name)
                        || !Objects.equals(
                                before.attributes().get(name),
                                after.attributes().get(name)))
                .map(name -> "warning: " + besideSecret(name))
                .toList();
    }

    /** Returns the warning about one attribute. */
    public static String besideSecret(String name) {
        return name + " sits in clear beside the secret " + PREFIX + name + ", and anyone with the file can read it";
    }
}
