package heirloom.model.kind.objects;

import heirloom.model.Member;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.AttributeName;
import heirloom.model.objects.Mention;
import heirloom.model.objects.Mention.Confidence;
import heirloom.model.objects.Mention.Spelling;
import heirloom.model.objects.MentionFinder;
import heirloom.model.objects.PerlObject;
import heirloom.model.objects.ValuePlaces;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.Usage;
import heirloom.model.text.Lines;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;

/** Finds the uses of a name in a family. Each is found once, in the object where its text was written. */
final class AttributeUses {
    private static final int LONGEST_TEXT = 400;

    private final AttributeFamily family;
    private final String name;
    private final Set<String> rivals = new TreeSet<>(Names.ORDER);

    /** A mention, and how it is shown. */
    record Use(Mention mention, Usage usage) {
        /** Returns the attribute in which it is written. */
        Address site() {
            return usage.location().address();
        }

        boolean is(Confidence confidence) {
            return mention.confidence() == confidence;
        }

        boolean isComputed() {
            return mention.spelling() == Spelling.COMPUTED;
        }
    }

    /** The name is the family's attribute, or one that it may be given. The family must have a holder. */
    AttributeUses(AttributeFamily family, String name) {
        this.family = family;
        this.name = name;
        String sub = spelling().sub();
        String letters = lettersOf(name);
        for (DefinitionId id : family.parentsFirst(family.reach)) {
            PerlObject object = family.object(id);
            object.attributes().keySet().stream()
                    .filter(other -> other.endsWith(letters) && !other.equals(name) && !other.equals(family.name))
                    .filter(other -> !sub.isEmpty()
                            && AttributeName.in(object, other).sub().equals(sub))
                    .forEach(rivals::add);
        }
    }

    AttributeName spelling() {
        return AttributeName.in(family.object(family.holders.get(0)), name);
    }

    /** Returns the other attributes that make a sub of the same name. */
    Set<String> rivals() {
        return rivals;
    }

    /** Returns the uses by file and line. */
    List<Use> find() {
        boolean hidden = !AttributeName.isFunction(name)
                && rivals.stream().anyMatch(rival -> AttributeName.isFunction(rival) && loadsBefore(name, rival));
        AttributeName spelling = hidden ? spelling().withoutSub() : spelling();
        List<Use> uses = new ArrayList<>();
        for (DefinitionId id : family.withAncestors()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            PerlObject object = family.object(id);
            ValuePlaces places = new ValuePlaces(object);
            for (String attribute : object.storedAttributes().keySet()) {
                if (!AttributeName.isBookkeeping(attribute)
                        && family.writerOf(id, attribute).equals(id)) {
                    uses.addAll(within(new Address(id, attribute), spelling, places));
                }
            }
        }
        uses.sort(Comparator.comparing((Use use) -> use.usage().file())
                .thenComparingInt(use -> use.usage().line())
                .thenComparingInt(use -> use.usage().column()));
        return uses;
    }

    /** Says whether a self-contained object compiles one attribute before another. */
    static boolean loadsBefore(String first, String second) {
        return !second.startsWith("meta::") && Names.ORDER.compare(first, second) < 0;
    }

    private List<Use> within(Address site, AttributeName spelling, ValuePlaces places) {
        PerlObject object = family.object(site.definition());
        Member member = object.member(site.name()).orElseThrow();
        boolean inReach = family.reach.contains(site.definition());
        boolean contested = rivals.stream()
                .anyMatch(rival ->
                        !AttributeName.isFunction(name) || AttributeName.isFunction(rival) || loadsBefore(name, rival));
        List<Mention> mentions = new MentionFinder(member).find(spelling);
        String text = mentions.isEmpty() ? "" : member.value().latin1();
        Lines lines = new Lines(text);
        List<Use> uses = new ArrayList<>();
        for (Mention found : mentions) {
            boolean unsure = !inReach
                    || (contested && found.spelling() != Spelling.FULL)
                    || (found.spelling() == Spelling.BARE_CALL && !loadsBefore(name, site.name()));
            Mention mention = unsure ? found.atBest(Confidence.DOUBTFUL) : found;
            if (inReach || mention.confidence() != Confidence.PROSE) {
                int line = lines.at(mention.start());
                ValuePlaces.Place place = places.of(site.name(), mention.start());
                int from = Math.max(lines.startOf(line), mention.start() - LONGEST_TEXT);
                int to = Math.min(lines.startOf(line + 1), mention.end() + LONGEST_TEXT);
                Destination.Location location = new Destination.Location(
                        site, line, lines.columnAt(mention.start()) - 1, lines.columnAt(mention.end()) - 1);
                boolean certain = mention.confidence() == Confidence.CERTAIN;
                String shown = member.value().slice(from, to).toString().strip();
                uses.add(new Use(
                        mention, new Usage(object.file(), place.line(), place.column(), certain, shown, location)));
            }
        }
        return uses;
    }

    /** Returns the letters and digits that end a name, which every spelling of it shares. */
    private static String lettersOf(String name) {
        return name.replaceFirst("(?s).*[^A-Za-z0-9]", "");
    }
}
