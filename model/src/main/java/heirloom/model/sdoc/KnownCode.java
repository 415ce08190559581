package heirloom.model.sdoc;

import heirloom.model.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The versions of each attribute on the way from {@code cat} to SDoc whose behaviour is known. */
final class KnownCode {
    private static final String LIST = "heirloom/assets/sdoc/known-code";
    private static final Map<String, Set<Trait>> KNOWN = load();

    /** How one version differs from the others. */
    enum Trait {
        /** A line of spaces separates paragraphs, as an empty one does. */
        SPACES_ARE_BLANK,
        /** The same, and the next paragraph's indent counts as part of the gap, so it comes before the comment mark. */
        INDENT_BEFORE_MARK,
        /** The extension is asked of the {@code sdoc} namespace, which asks the inner one. */
        ASKS_SDOC_TYPE,
        /** Only an extension that the retriever passes is found in the table. */
        NEEDS_EXTENSION,
        /** A retriever that passes the namespace's extension on. */
        PASSES_EXTENSION,
        /** A comment's closing mark has a space before it, and the last comment is written like any other. */
        SPACED_CLOSE,
        /** A language that is not in the table is commented with a hash sign, instead of with nothing. */
        HASH_BY_DEFAULT
    }

    private KnownCode() {}

    static Optional<Set<Trait>> traitsOf(String attribute, CodePrint code) {
        return Optional.ofNullable(KNOWN.get(attribute + " " + code.print()));
    }

    /** Every list on the class path counts. That of the tests names their own fixtures. */
    private static Map<String, Set<Trait>> load() {
        Map<String, Set<Trait>> known = new HashMap<>();
        try {
            for (URL list : Collections.list(KnownCode.class.getClassLoader().getResources(LIST))) {
                try (InputStream in = list.openStream()) {
                    Bytes.of(in.readAllBytes())
                            .latin1()
                            .lines()
                            .filter(line -> !line.isBlank() && !line.startsWith("#"))
                            .map(line -> List.of(line.split(" +")))
                            .forEach(words -> known.put(
                                    words.get(0) + " " + words.get(1),
                                    words.stream().skip(2).map(Trait::valueOf).collect(Collectors.toSet())));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return known;
    }
}
