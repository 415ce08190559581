package heirloom.model.kind.objects;

import heirloom.model.RefusedException;
import heirloom.model.engine.Snapshot;
import heirloom.model.engine.Verdict;
import heirloom.model.family.Inheritance;
import heirloom.model.family.ObjectParent;
import heirloom.model.family.Plan;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives a parent of an object, usually a missing one, the name of another file.
 *
 * @param withOthers whether to do the same for the other missing parents that are in that file's folder
 */
public record PointParent(DefinitionId object, String reference, Path file, boolean withOthers)
        implements PlannedOperation {
    public PointParent(DefinitionId object, String reference, Path file) {
        this(object, reference, file, false);
    }

    @Override
    public Plan plan(Snapshot snapshot, Inheritance inheritance, PerlObject current) throws RefusedException {
        Map<String, PerlObject> files = new LinkedHashMap<>();
        files.put(reference, snapshot.workspace().store().open(file));
        if (withOthers) {
            files.putAll(inheritance.missingBeside(current, reference, file));
        }
        return inheritance.point(current, files);
    }

    /** Returns the names of the other missing parents that are in the file's folder. It reads files. */
    public List<String> others(Snapshot snapshot) {
        Inheritance inheritance = new Inheritance(snapshot.workspace().relatives());
        return snapshot.kind(ObjectKind.class).object(object).stream()
                .flatMap(info -> inheritance.missingBeside(info.definition(), reference, file).keySet().stream())
                .map(ObjectParent::fileName)
                .toList();
    }

    @Override
    public Optional<Question> question(Snapshot snapshot) {
        return Optional.of(withOthers ? List.<String>of() : others(snapshot))
                .filter(others -> !others.isEmpty())
                .map(others -> new Question(
                        "That folder has " + Words.count(others.size(), "more missing parent"),
                        snapshot.labelOf(object) + " also lacks " + String.join(", ", others)
                                + ". You see the plan first.\n\nTo leave the names in the file as they are, cancel, and add the folder under Family > Library Folders.",
                        "Only This One",
                        others.size() == 1 ? "Locate Both" : "Locate All",
                        new PointParent(object, reference, file, true)));
    }

    @Override
    public Verdict judge(Snapshot snapshot) {
        String name = snapshot.graph()
                .parentCalled(object, reference)
                .map(snapshot.graph()::nameOf)
                .orElse(reference);
        return Verdict.allowed("Use " + file.getFileName() + " as the missing " + name);
    }
}
