package heirloom.model.kind.objects;

import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.objects.AttributeUses.Use;
import heirloom.model.objects.AttributeName;
import heirloom.model.objects.Mention.Confidence;
import heirloom.model.objects.Mention.Spelling;
import heirloom.model.objects.MentionFinder;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Usage;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The reasons why renaming an attribute might break its family. Force goes past all of them.
 *
 * @param renamed the new full name
 * @param uses every use of the old name
 * @param changed those that the rename changes
 */
record RenameHazards(Snapshot snapshot, AttributeFamily family, String renamed, List<Use> uses, List<Use> changed) {
    private static final int MOST_LINES = 12;
    private static final int LONGEST_LINE = 100;

    /** Refuses for the first that holds. With {@code reviewed}, the user has gone through the possible uses. */
    void check(boolean reviewed) throws RefusedException {
        requireEditable();
        requireFreeName();
        refuse(uses, Use::isComputed, "these lines put a name together that may be " + family.name);
        refuse(
                uses,
                use -> !reviewed && use.is(Confidence.DOUBTFUL),
                "these lines may reach " + family.name + " in a way that cannot be followed");
        refuse(
                changed,
                use -> use.site().name().equals("bootstrap::initialization")
                        && use.mention().isCall(),
                "the head of the file would go on calling the old name");
        refuse(
                changed,
                use -> use.mention().spelling() == Spelling.BARE_CALL
                        && AttributeUses.loadsBefore(family.name, use.site().name())
                        && !AttributeUses.loadsBefore(renamed, use.site().name()),
                renamed + " would load after these calls, which would then need parentheses");
        requireCalleesLoaded();
    }

    private void requireEditable() throws RefusedException {
        for (DefinitionId id : family.holders) {
            PerlObject holder = family.object(id);
            Optional<String> missing = holder.member(family.name)
                    .flatMap(Member::origin)
                    .filter(origin -> family.parentCalled(id, origin).isEmpty());
            Optional<Problem> obstacle = ObjectInternals.obstacle(holder);
            if (obstacle.isPresent()) {
                throw new RefusedException(obstacle.get());
            } else if (missing.isPresent()) {
                throw new RefusedException(
                        holder.file(), family.name + " comes from " + missing.get() + ", which is missing");
            } else if (!family.isEditable(id)) {
                boolean locked = snapshot.fileOf(id)
                        .filter(file -> !file.standing().outside())
                        .isPresent();
                throw new RefusedException(
                        holder.file(),
                        family.name + " is in " + snapshot.labelOf(id) + ", which is "
                                + (locked ? "locked; unlock it first" : "outside what is open; open it too"));
            }
        }
        refuse(
                changed,
                use -> !family.isEditable(use.site().definition()),
                "these uses are in files that are damaged, locked or outside what is open");
    }

    private void requireFreeName() throws RefusedException {
        AttributeUses others = new AttributeUses(family, renamed);
        for (DefinitionId id : family.withAncestors()) {
            for (String name : Stream.concat(Stream.of(renamed, AttributeName.TWIN + renamed), others.rivals().stream())
                    .toList()) {
                if (family.object(id).attributes().containsKey(name)) {
                    throw new RefusedException(
                            family.object(id).file(),
                            "the name is taken: " + snapshot.labelOf(id) + " has " + name
                                    + (others.rivals().contains(name) ? ", which makes a sub of the same name" : ""));
                }
            }
        }
        if (!others.spelling()
                .sub()
                .equals(new AttributeUses(family, family.name).spelling().sub())) {
            refuse(
                    others.find(),
                    use -> use.mention().isCall() && !use.is(Confidence.PROSE),
                    "the name is taken: these lines call or define "
                            + others.spelling().sub() + " already");
        }
    }

    /** Attributes are compiled in the order of their names, so the renamed one may come before what it calls. */
    private void requireCalleesLoaded() throws RefusedException {
        for (DefinitionId id : family.holders) {
            PerlObject object = family.object(id);
            Optional<MentionFinder> body = object.member(family.name).map(MentionFinder::new);
            for (String callee : object.attributes().keySet()) {
                if (AttributeUses.loadsBefore(renamed, callee)
                        && AttributeUses.loadsBefore(callee, family.name)
                        && body.stream()
                                .flatMap(finder -> finder.find(AttributeName.in(object, callee)).stream())
                                .anyMatch(mention -> mention.spelling() == Spelling.BARE_CALL)) {
                    throw new RefusedException(
                            object.file(),
                            renamed + " would load before " + callee
                                    + ", which it calls without parentheses; add them first");
                }
            }
        }
    }

    /** Refuses, with their lines, if some uses pass a test. */
    void refuse(List<Use> candidates, Predicate<Use> test, String reason) throws RefusedException {
        List<Use> found = candidates.stream().filter(test).toList();
        if (found.isEmpty()) {
            return;
        }
        List<String> lines = found.stream().map(this::lineOf).distinct().toList();
        String shown = lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n  ", "\n  ", "\n"));
        String rest = lines.size() > MOST_LINES ? "  and " + (lines.size() - MOST_LINES) + " more\n" : "";
        Usage first = found.get(0).usage();
        throw new RefusedException(
                Problem.error(first.file(), first.line(), reason + ":" + shown + rest + "No file was changed"));
    }

    private String lineOf(Use use) {
        String text = use.usage().text();
        return snapshot.labelOf(use.site().definition()) + ":" + use.usage().line() + ": "
                + (text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "\u2026" : text);
    }
}
