package heirloom.model.evaluator;

import java.util.List;
import java.util.Optional;

/** The packages that evaluated code sees and changes. */
public interface Symbols {
    /** Finds the sub that a call of this name in this package reaches. */
    Optional<Code> function(String packageName, String name);

    /** Says whether a package has a sub, if that is known. */
    Optional<Boolean> defines(String packageName, String name);

    /** Finds a method of a class, or with {@code above} of its ancestors only. */
    Optional<Code> method(String className, String name, boolean above);

    /** Says whether all of a class's methods are known. */
    boolean isComplete(String className);

    /** Says whether a module in which no {@code import} was found may have one all the same. */
    boolean mayImport(String module);

    /** Returns a class and its ancestors. */
    List<String> lineage(String className);

    List<String> parents(String className);

    /** Returns a package variable that the package's own module has, if that is another module. */
    Optional<Container> variable(String packageName, String nameWithSigil);

    /** Takes note of a named sub as it is compiled. */
    void compiled(Code sub, boolean inString);

    /** Puts a sub into a package. Either name may be known only in part. */
    void install(Value packageName, Value name, Value code);

    void remove(Value packageName, Value name);

    /** Says whether a module is there to be loaded. */
    boolean exists(String module);

    /** Called when the file has been compiled, before its statements run. */
    void compilationEnded();

    /** Takes note that code which may make or remove methods was not followed. */
    void notFollowed(String reason);

    /** Says whether a package is one of those of the file being loaded. */
    boolean isOwn(String packageName);
}
