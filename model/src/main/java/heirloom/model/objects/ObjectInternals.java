package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** What the rest of Heirloom needs of a {@link PerlObject}, kept apart so that its stable API stays small. */
public final class ObjectInternals {
    private ObjectInternals() {}

    /** Joins a file to the parents that it loads, one for each of {@link ObjectFile#loadedParents()}. */
    public static PerlObject assemble(ObjectFile file, List<LoadedParent> parents) {
        return new PerlObject(file, parents, Optional.empty());
    }

    /** Writes a new self-contained object from nothing but its attributes. It gets an identity of its own. */
    public static PerlObject compose(Path file, Map<String, Bytes> attributes) throws RefusedException {
        String seed = attributes.getOrDefault(Attributes.PRELUDE, Bytes.EMPTY).latin1()
                + "\nmeta::data('permanent-identity', '" + Identities.fresh(Hash.SHA_256)
                + "');\ninternal::main();\n__DATA__\n";
        List<Change> changes = new ArrayList<>();
        attributes.forEach((name, value) -> changes.add(Change.set(name, value)));
        return Change.all("Compose", changes)
                .applyTo(assemble(ObjectFile.parse(file, Bytes.ofLatin1(seed)), List.of()))
                .object();
    }

    /** Returns the object on other versions of its parents. Its bytes stay as they are. */
    public static PerlObject rebase(PerlObject object, List<LoadedParent> parents) {
        return new PerlObject(object.syntax(), parents, object.scheme());
    }

    /** Returns the object with a header that is true of it. */
    public static PerlObject stamp(PerlObject object) throws RefusedException {
        return Rewriter.stamp(object);
    }

    public static ObjectFile syntax(PerlObject object) {
        return object.syntax();
    }

    public static List<LoadedParent> loadedParents(PerlObject object) {
        return object.loadedParents();
    }

    /** Returns the extension that an attribute of this name would have. */
    public static String extensionFor(PerlObject object, String name) {
        return object.namespaces().extensionFor(name);
    }

    /** Returns a namespace's extension as the object declares it, perhaps empty; or nothing if code computes it. */
    public static Optional<String> declaredExtension(PerlObject object, String namespace) {
        return object.namespaces().declaredExtension(namespace);
    }

    /** Says whether an attribute of this name would become a command, and so a sub, of the same local name. */
    public static boolean makesCommand(PerlObject object, String name) {
        return object.namespaces().optionsFor(name).makesCommands();
    }

    /** Returns the names of the statements that pass a test, those that a later one overrides included. */
    public static Set<String> namesWhere(ObjectFile file, BiPredicate<String, Bytes> test) {
        return file.statements().stream()
                .filter(statement -> test.test(statement.name(), statement.value()))
                .map(Statement::name)
                .collect(Collectors.toSet());
    }

    /** Returns a file with every statement of these names cut out. It needs no parents, and leaves the header as it is. */
    public static Bytes without(ObjectFile file, Set<String> names) {
        String source = file.source();
        StringBuilder kept = new StringBuilder();
        int at = 0;
        for (Statement statement : file.statements()) {
            if (names.contains(statement.name())) {
                kept.append(source, at, Math.max(at, statement.whole().start()));
                at = Math.max(at, statement.whole().end());
            }
        }
        return Bytes.ofLatin1(kept.append(source, at, source.length()).toString());
    }

    /** Returns the object with other bytes in its file, on the same parents and with the same way of hashing. */
    public static PerlObject withBytes(PerlObject object, Bytes bytes) throws RefusedException {
        return object.withSource(bytes.latin1());
    }

    /** Returns the SHA-256 of some bytes, spelled as objects spell it. */
    public static String digest(Bytes bytes) {
        return Hash.SHA_256.of(bytes.latin1());
    }

    /** Returns the object's problems, each with its code and column. */
    public static List<Diagnostic> diagnostics(PerlObject object) {
        return object.diagnostics();
    }

    /** Returns why no change to this object could be saved, whatever it was. */
    public static Optional<Problem> obstacle(PerlObject object) {
        // Every command asks this, so no check is loaded unless the parser saw a heredoc that may be unclosed.
        boolean suspect = object.syntax().statements().stream().anyMatch(statement -> statement.swallowed() >= 0);
        Optional<Problem> unclosed = suspect ? CheckedObject.lostTerminator(object) : Optional.empty();
        return unclosed.or(() -> object.missingAncestor()
                .map(missing -> Problem.error(object.file(), 0, "it cannot be changed while " + missing)));
    }

    /** Returns the code before the attributes, without the header's hashes, and the parents that it loads. */
    public static String frame(PerlObject object) {
        return object.syntax().prelude().replaceAll("(?m)^#.*", "")
                + object.syntax().loadedParents();
    }
}
