package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the object's own code can write. Heirloom could store more, but the object would then fail its next save, and
 * lose whatever the user had done in that run.
 */
final class OwnWriter {
    private static final List<String> WRITERS = List.of(
            "function::serialize-single",
            "function::serialize_single",
            "internal_function::serialize_single",
            "internal_function::serialize::single");

    /** The commands that a save goes through. */
    private static final Set<String> SAVING = Set.of(
            "save",
            "verify",
            "state",
            "serialize",
            "serialize_single",
            "expanded_bootstrap",
            "identity",
            "hook",
            "is",
            "enable",
            "disable");

    private static final Set<String> INTERNALS = Set.of(
            "internal::main",
            "fast_hash",
            "retrieve",
            "retrieve_trimmed",
            "associate",
            "attribute",
            "attribute_is",
            "namespace",
            "select_keys",
            "separate_options",
            "around_hook",
            "dangerous",
            "strip",
            "temporary_name",
            "file::write");

    /** The patterns under which the writer of summer 2010 chose quotes. Perl's {@code $} allows a final newline. */
    private static final Pattern UNESCAPED_SINGLE = Pattern.compile("[^\n']*+\n?");

    private static final Pattern UNESCAPED_DOUBLE = Pattern.compile("[^\n\"\\\\$@%&]*+\n?");

    private final PerlObject object;
    private final String code;

    OwnWriter(PerlObject object) {
        this.object = object;
        Map<String, Bytes> attributes = object.attributes();
        this.code = WRITERS.stream()
                .filter(attributes::containsKey)
                .map(name -> attributes.getOrDefault(name, Bytes.EMPTY).latin1())
                .findFirst()
                .orElse("");
    }

    /** Whether the object has Heirloom's writer, which says so in a comment that survives a user's changes to it. */
    boolean escapes() {
        return code.contains("Names and values are escaped");
    }

    /** Whether the object could not load or save without this attribute. */
    static boolean needs(String name) {
        String sub = Names.local(name).replace('-', '_');
        return switch (Names.namespace(name)) {
            case "function" -> SAVING.contains(sub);
            case "internal_function" -> INTERNALS.contains(sub) || WRITERS.contains(name);
            default -> name.equals(Attributes.PRELUDE) || name.equals("internal::runtime");
        };
    }

    /** Returns why a new attribute cannot have this name. */
    Optional<String> objectionToName(String name) {
        String local = Names.local(name);
        if (name.chars().anyMatch(c -> c < ' ' || c == 0x7f)) {
            return Optional.of("a name cannot hold line breaks or other control characters");
        } else if (escapes()) {
            if (local.endsWith(" ")) {
                return Optional.of("a name cannot end in a space");
            }
        } else if (local.contains("'") || local.contains("\\\\") || local.endsWith("\\")) {
            return Optional.of("the object writes names without escapes, so it could not save one that holds ' or \\\\,"
                    + " or ends in \\");
        } else if (local.contains(" ") && object.namespaces().optionsFor(name).inherit()) {
            return Optional.of(
                    "a name in an inherited namespace cannot hold a space, as manifests are split at spaces");
        }
        return hiddenBy(name).map(needed -> "it would replace the sub of " + needed + ", which the object saves with");
    }

    /** Returns why an attribute cannot have this value. */
    Optional<String> objectionToValue(Bytes value) {
        if (escapes()) {
            return Optional.empty();
        }
        String raw = value.latin1();
        if (raw.contains("\r\n") || raw.endsWith("\r")) {
            return Optional.of(
                    "the value holds CR LF or ends in CR; Perl reads that back as LF, so the object could not"
                            + " save again. Convert the line ends to LF");
        } else if (quotesWithoutEscapes() && !survivesUnescaped(raw)) {
            return Optional.of("this object's generation quotes one-line values without escapes, so it could not save"
                    + " one that holds \\\\ or ends in \\ or a newline");
        } else if (code.isEmpty() && usesFixedDelimiter(raw)) {
            return Optional.of("the object ends every value with the same line, and this value holds that line");
        }
        return Optional.empty();
    }

    /** Namespaces load in sorted order, and the last attribute to make a sub of some name wins. */
    private Optional<String> hiddenBy(String name) {
        String namespace = Names.namespace(name);
        String sub = Names.local(name).replace('-', '_');
        boolean makesSub = (!escapes() && object.namespaces().optionsFor(name).makesCommands())
                || namespace.equals("internal_function");
        return object.attributes().keySet().stream()
                .filter(other ->
                        makesSub && needs(other) && Names.namespace(other).endsWith("function"))
                .filter(other -> Names.local(other).replace('-', '_').equals(sub))
                .filter(other -> Names.ORDER.compare(other, name) < 0)
                .findFirst();
    }

    private boolean quotesWithoutEscapes() {
        return code.contains("/^[^\\n']*$/");
    }

    private static boolean survivesUnescaped(String raw) {
        if (UNESCAPED_SINGLE.matcher(raw).matches()) {
            return !raw.contains("\\\\") && !raw.endsWith("\\") && !raw.endsWith("\n");
        }
        return !UNESCAPED_DOUBLE.matcher(raw).matches() || !raw.endsWith("\n");
    }

    private boolean usesFixedDelimiter(String raw) {
        return object.syntax().statements().stream()
                        .allMatch(statement -> statement.delimiter().equals("EOF"))
                && ("\n" + raw + "\n").contains("\nEOF\n");
    }
}
