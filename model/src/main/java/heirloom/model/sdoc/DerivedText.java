package heirloom.model.sdoc;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text that an object gives for {@code js::foo} when it stores only {@code sdoc::js::foo}. Nothing is run: each
 * piece of the object's code that has a say must be one whose behaviour is known, or there is no answer.
 */
public final class DerivedText {
    public static final String PREFIX = "sdoc::";

    private static final String RETRIEVERS = "retriever::";
    private static final String RETRIEVER = RETRIEVERS + "sdoc";
    private static final String RENDERER = "function::sdoc";

    /** What every generation goes through, besides the retriever and the renderer. */
    private static final List<String> STEPS = List.of(
            "function::cat",
            "internal_function::retrieve",
            "internal_function::extension_for",
            "internal_function::attribute",
            "internal_function::namespace",
            "meta::type::retriever");

    private static final Pattern OWN_EXTENSION = Pattern.compile("\\.(\\w+)\\z");

    private final PerlObject object;
    private final String name;

    /** The subs that the text depends on, each with the attribute that is taken to define it. */
    private final Map<String, String> subs = new HashMap<>();

    private DerivedText(PerlObject object, String name) {
        this.object = object;
        this.name = name;
    }

    /** Says whether a name is not stored, and its SDoc is. */
    public static boolean isDerived(PerlObject object, String name) {
        return !object.attributes().containsKey(name) && object.attributes().containsKey(PREFIX + name);
    }

    /**
     * Returns what the object's own {@code cat} prints for a derived name.
     *
     * @throws RefusedException if the object would not derive it, or only running the object could tell
     */
    public static Bytes of(PerlObject object, String name) throws RefusedException {
        if (!isDerived(object, name)) {
            throw new RefusedException(object.file(), "there is no attribute " + PREFIX + name + " to derive it from");
        }
        return new DerivedText(object, name).derive();
    }

    /** Returns a retriever whose first test lets this name through, and so may compute a value for it. */
    public static Optional<String> retrieverFor(PerlObject object, String name) {
        return retrievers(object).entrySet().stream()
                .filter(retriever -> RetrieverGuard.prefixOf(retriever.getValue())
                        .filter(prefix -> name.startsWith(prefix.matches("\\w+") ? prefix + "::" : prefix))
                        .isPresent())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static SortedMap<String, Bytes> retrievers(PerlObject object) {
        return object.attributes().subMap(RETRIEVERS, "retriever:;");
    }

    private Bytes derive() throws RefusedException {
        Optional<Problem> obstacle = ObjectInternals.obstacle(object);
        if (obstacle.isPresent()) {
            throw unknown(obstacle.get().message().replace("it cannot be changed", "its code cannot be read"));
        } else if (!object.attributes().containsKey(RETRIEVER)) {
            throw unknown("the object has no " + RETRIEVER);
        }
        for (String step : STEPS) {
            recognise(step);
        }
        if (value("internal_function::retrieve").latin1().contains("retrieve_with_hooks")) {
            recognise("internal_function::retrieve_with_hooks");
        }
        Set<KnownCode.Trait> traits = new HashSet<>(recognise(RETRIEVER));
        traits.addAll(recognise(RENDERER));
        if (traits.contains(KnownCode.Trait.ASKS_SDOC_TYPE)) {
            recognise("meta::type::sdoc");
        }
        for (String attribute : object.attributes().keySet()) {
            if (attribute.matches("(?s)hook::(?:before|after)-main-function(?:::.*)?")) {
                throw unknown(attribute + " runs with every command");
            }
        }
        requireEarlierRetrieversToPass();
        requireSubsUnreplaced();
        return new Commenter(traits, CodePrint.of(value(RENDERER)).table())
                .apply(value(PREFIX + name), extension(traits));
    }

    private Set<KnownCode.Trait> recognise(String attribute) throws RefusedException {
        if (!object.attributes().containsKey(attribute)) {
            throw unknown("the object has no " + attribute);
        }
        if (Names.namespace(attribute).endsWith("function")) {
            subs.put(Names.local(attribute), attribute);
            subsDefinedIn(value(attribute)).forEach(sub -> subs.put(sub, attribute));
        }
        return KnownCode.traitsOf(attribute, CodePrint.of(value(attribute)))
                .orElseThrow(() -> unknown("its " + attribute + " is not a version that Heirloom knows"));
    }

    /** Retrievers are asked in the order of their names, and the first answer wins. */
    private void requireEarlierRetrieversToPass() throws RefusedException {
        for (Map.Entry<String, Bytes> earlier :
                retrievers(object).headMap(RETRIEVER).entrySet()) {
            Optional<String> prefix = RetrieverGuard.prefixOf(earlier.getValue());
            boolean passes = prefix.isPresent()
                    ? !name.startsWith(prefix.get())
                    : !name.matches("(?s)self|(?:(?:id|perl|object)::|http:|//).*")
                            && KnownCode.traitsOf(earlier.getKey(), CodePrint.of(earlier.getValue()))
                                    .isPresent();
            boolean hasNone = RetrieverGuard.storeOf(earlier.getValue())
                    .filter(store -> !object.attributes().containsKey(store + name))
                    .isPresent();
            if (!passes && !hasNone && !CodePrint.tokens(earlier.getValue()).isEmpty()) {
                throw unknown(earlier.getKey() + " is asked first, and may answer for it");
            }
        }
    }

    /** All subs share one package, so a note called {@code comment} can take the place of one. */
    private void requireSubsUnreplaced() throws RefusedException {
        for (Map.Entry<String, Bytes> other : object.attributes().entrySet()) {
            String attribute = other.getKey();
            List<String> defined = new ArrayList<>();
            if (becomesSub(attribute)) {
                defined.add(Names.local(attribute).replaceAll("[^\\w:]", "_"));
            }
            if (ObjectInternals.extensionFor(object, attribute).equals(".pl") && !attribute.startsWith("bootstrap::")) {
                defined.addAll(subsDefinedIn(other.getValue()));
            }
            for (String sub : defined) {
                if (!subs.getOrDefault(sub, attribute).equals(attribute)) {
                    throw unknown(attribute + " may replace the sub " + sub + " of " + subs.get(sub));
                }
            }
        }
    }

    private boolean becomesSub(String attribute) {
        String type = value("meta::type::" + Names.namespace(attribute)).latin1();
        return ObjectInternals.makesCommand(object, attribute)
                || Names.namespace(attribute).endsWith("function")
                || (type.contains("functor::editable") && !type.contains("prefix"));
    }

    /** Leaves out those in another package. */
    private static List<String> subsDefinedIn(Bytes code) {
        List<String> found = new ArrayList<>();
        List<String> tokens = code.latin1().contains("sub ") ? CodePrint.tokens(code) : List.of();
        boolean inMain = true;
        for (int i = 0; i + 1 < tokens.size(); i++) {
            if (tokens.get(i).equals("package")) {
                inMain = tokens.get(i + 1).equals("main");
            } else if (inMain
                    && tokens.get(i).equals("sub")
                    && tokens.get(i + 1).matches("[\\w:]+")) {
                found.add(tokens.get(i + 1).replaceFirst("^(?:main)?::", ""));
            }
        }
        return found;
    }

    /** That of the namespace, or failing that the one with which the name ends. */
    private String extension(Set<KnownCode.Trait> traits) throws RefusedException {
        String namespace = name.contains(Names.SEPARATOR) ? Names.namespace(name) : name;
        String declared = ObjectInternals.declaredExtension(object, namespace)
                .orElseThrow(() -> unknown("the extension of " + namespace + ":: is computed"));
        if (traits.contains(KnownCode.Trait.NEEDS_EXTENSION)
                && (declared.isEmpty() || !traits.contains(KnownCode.Trait.PASSES_EXTENSION))) {
            declared += ".sdoc";
        }
        if (!declared.isEmpty()) {
            return declared.replaceFirst("^\\.", "");
        }
        Matcher own = OWN_EXTENSION.matcher(name.replaceFirst("(?i)\\.sdoc\\z", ""));
        return own.find() ? own.group(1) : "";
    }

    private Bytes value(String attribute) {
        return object.attributes().getOrDefault(attribute, Bytes.EMPTY);
    }

    private RefusedException unknown(String reason) {
        return new RefusedException(
                object.file(),
                "what " + PREFIX + name + " gives as " + name + " is unknown without running the object: " + reason);
    }
}
