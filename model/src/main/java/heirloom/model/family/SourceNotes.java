package heirloom.model.family;

import heirloom.model.objects.Evidence;
import heirloom.model.objects.LoadedParent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tells the user of the parents that were taken from somewhere else than their names say. The doubtful come first. */
final class SourceNotes {
    private SourceNotes() {}

    static List<String> of(List<LoadedParent> sources) {
        List<String> notes = new ArrayList<>();
        Map<Path, List<String>> byFolder = new LinkedHashMap<>();
        for (LoadedParent parent : sources) {
            parent.object().filter(found -> !parent.remark().isEmpty()).ifPresent(found -> {
                Evidence evidence = parent.evidence().orElseThrow();
                String name = ObjectParent.fileName(parent.reference());
                if (evidence.place() != Evidence.Place.LIBRARY) {
                    notes.add("parent " + parent.reference() + " " + parent.remark() + ". Link to " + found.file()
                            + " to repair this");
                } else if (evidence.identified() && found.file().endsWith(name)) {
                    byFolder.computeIfAbsent(found.file().resolveSibling(""), folder -> new ArrayList<>())
                            .add(name);
                } else {
                    notes.add("parent " + parent.reference() + " is read from " + found.file() + " (" + evidence.words()
                            + ")");
                }
            });
        }
        byFolder.forEach(
                (folder, names) -> notes.add((names.size() == 1 ? "parent " : "parents ") + String.join(", ", names)
                        + (names.size() == 1 ? " is" : " are") + " read from " + folder + " ("
                        + new Evidence(Evidence.Place.LIBRARY, true).words() + ")"));
        return notes;
    }
}
