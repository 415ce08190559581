package heirloom.model.merging;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.FileRelatives;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.FileMerge;
import heirloom.model.runtime.Git;
import heirloom.model.storage.SafeFile;
import heirloom.model.text.MarkedText;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Merges the temporary copies that git hands a merge driver, and leaves the result in ours, as git expects. */
public record MergeDriver(Workspace workspace) {
    /**
     * How a merge ended.
     *
     * @param conflicts the parts that are now between markers
     */
    public record Result(List<String> conflicts, List<String> notes) {}

    /**
     * Writes nothing if it refuses.
     *
     * @param file where the result will live, which is where an indirect file's parents are looked for
     */
    public Result merge(Path base, Path ours, Path theirs, Path file, int markerSize) throws RefusedException {
        Bytes mine = ObjectFiles.bytes(ours);
        Bytes original = ObjectFiles.bytes(base);
        Bytes other = ObjectFiles.bytes(theirs);
        Path place = file.toAbsolutePath();
        FileRelatives parents = MergingParents.of(workspace, place, original, mine, other);
        FileMerge merge = FileMerge.of(Optional.of(original), mine, other, new FileSurroundings(place, parents));
        List<String> notes = new ArrayList<>();
        merge.whyByLine().ifPresent(reason -> notes.add("merged by line, because " + reason));
        List<String> conflicts = List.copyOf(merge.conflicts().keySet());
        Bytes result;
        if (conflicts.isEmpty()) {
            FileMerge.Outcome outcome = merge.settled(Map.of());
            notes.addAll(outcome.notes());
            result = outcome.bytes();
        } else {
            result = merge.marked(new MarkedText.Style(Math.max(markerSize, MarkedText.USUAL_SIZE), wantsBase(ours)));
        }
        try (SafeFile target = SafeFile.lock(ours)) {
            target.replace(mine, result);
        }
        return new Result(conflicts, notes);
    }

    private static boolean wantsBase(Path ours) {
        try {
            Git.Result style = Git.run(ours.toAbsolutePath().resolveSibling(""), "config", "merge.conflictStyle");
            return style.output().toString().contains("diff3");
        } catch (RefusedException e) {
            return false;
        }
    }
}
