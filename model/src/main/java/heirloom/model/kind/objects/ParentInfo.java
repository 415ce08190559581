package heirloom.model.kind.objects;

import heirloom.model.family.ObjectParent;
import java.util.List;

/**
 * What to tell the user of one parent of an object.
 *
 * @param name the one of its names that serves best
 * @param account which file was taken and why, or why none was
 */
public record ParentInfo(String name, List<String> otherNames, boolean isMissing, String account) {
    static ParentInfo of(ObjectParent parent) {
        return new ParentInfo(parent.name(), parent.otherNames(), parent.isMissing(), parent.account());
    }

    /** Returns the last part of a parent's name. */
    public static String fileName(String reference) {
        return ObjectParent.fileName(reference);
    }

    boolean isCalled(String reference) {
        return name.equals(reference) || otherNames.contains(reference);
    }
}
