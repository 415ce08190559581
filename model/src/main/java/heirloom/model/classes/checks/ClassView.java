package heirloom.model.classes.checks;

import heirloom.model.Problem;
import heirloom.model.methods.PackageTable;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.PackageSource;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** What a check may ask of a class. {@code PerlClass} runs the checks, so they cannot name it without a cycle. */
public interface ClassView {
    /** A direct parent, and the offset of the word that names it. */
    record Parent(String name, int offset) {}

    String name();

    ModuleFile module();

    PackageSource source();

    /** Returns the parents that this file declares for the class. */
    List<Parent> declaredParents();

    /** Returns {@code @ISA}, wherever it is declared. */
    List<String> parents();

    List<String> roles();

    /** Says whether only running the code could tell its parents. */
    boolean isUncertain();

    boolean usesC3();

    /** Says whether some C3 order is consistent with those of its parents. */
    boolean hasC3Order();

    /** Returns the limit on generations above a class, if this one is past it. */
    OptionalInt exceededDepth();

    /** Returns the lookup order, from the class itself. */
    List<String> linear();

    /** Returns the classes of the lookup order that were found. */
    List<ClassView> lineage();

    /** Returns the names of the methods that need no parent, sorted. */
    List<String> ownMethods();

    /** Returns those that its source, or that of a role, declares. Unlike all of them, these cost nothing to find. */
    Set<String> writtenMethods();

    /** Says whether {@code SUPER::method} in its code would find something to call. */
    boolean superFinds(String method);

    /** Returns another class. */
    Optional<ClassView> find(String className);

    /** Returns why another class was not found, if the library has a file for it that cannot be read. */
    Optional<Problem> unreadable(String className);

    /** Says whether all its ancestors were found, and nothing can have made a sub in them that is not known. */
    boolean isKnownWhole();

    /** Returns the reasons, of one check's code, for which Perl would refuse to load it. */
    List<PackageTable.Fault> faults(String code);
}
