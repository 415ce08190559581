package heirloom.model.family;

import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;

/** How plans and graphs get from an object to its parents. */
public interface Relatives {
    /** Finds one of an object's parents. */
    LoadedParent parent(PerlObject child, String reference);

    /** Returns the object on its parents as they are found here. */
    PerlObject refresh(PerlObject object);

    /** Returns the same relatives, except that another object in a parent's place counts as that parent. */
    Relatives accepting();

    /** Returns the relatives that one more library folder would give. */
    Relatives lookingIn(Path folder);

    /** Returns what a child in this file should call a parent. */
    String referenceTo(Path child, PerlObject parent);

    /** Returns the same path for every name of one file. */
    Path key(PerlObject object);
}
