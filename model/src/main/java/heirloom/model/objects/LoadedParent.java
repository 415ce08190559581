package heirloom.model.objects;

import java.util.Optional;

/**
 * The outcome of looking for one parent of an indirect file.
 *
 * @param reference the parent as the file spells it
 * @param object the parent, if it was found
 * @param remark why it was not found, or what is odd about how it was; otherwise empty
 * @param evidence why that file was taken, if it was searched for
 */
public record LoadedParent(String reference, Optional<PerlObject> object, String remark, Optional<Evidence> evidence) {
    public LoadedParent(String reference, Optional<PerlObject> object, String remark) {
        this(reference, object, remark, Optional.empty());
    }
}
