package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.util.List;
import java.util.Set;

/**
 * An edit to an object, as a value. Applying it touches no file and gives a new object, whose bytes differ only in the
 * statements concerned and in the header's hashes. It is refused if Perl could not load the result, or the object's
 * own code could not save it again.
 *
 * <p>A value in a namespace that trims loses the whitespace at its ends, as it would at the object's own next save.
 */
public final class Change {
    /** Subs of the {@code meta} package, which a namespace of the same name would replace. */
    private static final Set<String> RESERVED = Set.of("define_form", "eval_in", "configure", "externalize", "functor");

    private final String description;
    private final Action action;
    private final Step step;

    interface Action {
        Outcome applyTo(PerlObject object) throws RefusedException;
    }

    private interface Step {
        void take(Revision revision) throws RefusedException;
    }

    /**
     * What a change gave.
     *
     * @param object the changed object; the same one if there was nothing to change
     * @param notes what the user might not expect
     */
    public record Outcome(PerlObject object, List<String> notes) {
        /** Copies the notes. */
        public Outcome {
            notes = List.copyOf(notes);
        }
    }

    private Change(String description, Step step) {
        this(description, step, object -> {
            Revision revision = new Revision(object);
            step.take(revision);
            return revision.finish();
        });
    }

    private Change(String description, Step step, Action action) {
        this.description = description;
        this.step = step;
        this.action = action;
    }

    /** Returns a change that works on the file as a whole, and so cannot be joined with others. */
    static Change whole(String description, Action action) {
        return new Change(
                description,
                revision -> {
                    throw revision.refusal(description + " must be a step of its own");
                },
                action);
    }

    /** Creates or replaces an attribute, or {@link PerlObject#FREE_DATA}. An inherited one becomes divergent. */
    public static Change set(String name, Bytes value) {
        return new Change("Edit " + name, revision -> revision.put(name, value));
    }

    /** Adds an attribute, and is refused if the name is taken. */
    public static Change create(String name, Bytes value) {
        return new Change("Create " + name, revision -> create(revision, name, value));
    }

    /** Removes an attribute. */
    public static Change remove(String name) {
        return new Change("Delete " + name, revision -> revision.remove(name));
    }

    /** Copies an attribute, and is refused if the new name is taken. */
    public static Change copy(String from, String to) {
        return new Change("Copy " + from, revision -> create(revision, to, revision.get(from)));
    }

    /** Renames an attribute, and is refused if the new name is taken. */
    public static Change rename(String from, String to) {
        return new Change("Rename " + from, revision -> {
            create(revision, to, revision.get(from));
            revision.remove(from);
        });
    }

    /**
     * Defines a namespace of plain values, in a new {@code meta::type::} attribute.
     *
     * @param extension the file extension of its values, such as {@code .js}, or empty
     * @param inherit whether children receive its attributes
     */
    public static Change defineNamespace(String namespace, String extension, boolean inherit) {
        return new Change("Define namespace " + namespace, revision -> {
            PerlObject object = revision.base();
            if (!Revision.isNamespace(namespace) || RESERVED.contains(namespace)) {
                throw revision.refusal("`" + namespace + "` cannot name a namespace; use letters, digits and _");
            } else if (object.namespaceNames().contains(namespace)) {
                throw revision.refusal("namespace " + namespace + " is already defined");
            } else if (!extension.matches("(\\.\\w[\\w.+-]*)?")) {
                throw revision.refusal("`" + extension + "` is not a file extension; write it like .txt");
            }
            String options = "'" + namespace + "', extension => '" + extension + "', inherit => " + (inherit ? 1 : 0);
            String code = "meta::define_form '" + namespace + "', sub {};";
            if (object.attributes().containsKey("meta::functor::editable")) {
                code = "meta::functor::editable " + options + ";";
            } else if (object.attributes().containsKey("meta::configure")) {
                code = "meta::configure " + options + ";\n" + code;
            }
            create(revision, "meta::type::" + namespace, Bytes.ofUtf8(code));
        });
    }

    /** Joins changes into one, which applies whole or not at all. */
    public static Change all(String description, List<Change> changes) {
        List<Change> steps = List.copyOf(changes);
        return new Change(description, revision -> {
            for (Change change : steps) {
                change.step.take(revision);
            }
        });
    }

    /** Returns a few words for an Undo menu, such as "Rename data::note". */
    public String description() {
        return description;
    }

    /**
     * Returns the changed object.
     *
     * @throws RefusedException with the reason that the change cannot apply
     */
    public Outcome applyTo(PerlObject object) throws RefusedException {
        return action.applyTo(object);
    }

    private static void create(Revision revision, String name, Bytes value) throws RefusedException {
        if (revision.find(name).isPresent()) {
            throw revision.refusal(name + " already exists");
        }
        revision.put(name, value);
    }
}
