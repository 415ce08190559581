package heirloom.model.merging;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.FileMerge;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.runtime.Git;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The parents of an indirect file as they will be once git's merge is over. Its hashes depend on them, and git runs
 * the driver before it writes any file, so a parent that the other side changed is merged here too, in memory.
 */
final class MergingParents {
    private static final String MERGED_COMMIT = "GITHEAD_";

    private final FileRelatives merged;
    private final Set<Path> seen = new HashSet<>();
    private final Commits commits;

    private record Commits(String base, String theirs) {}

    private MergingParents(FileRelatives merged, Commits commits) {
        this.merged = merged;
        this.commits = commits;
    }

    /** Where the commits cannot be told, or a parent conflicts, that parent is as it is on disk. */
    static FileRelatives of(Workspace workspace, Path file, Bytes base, Bytes ours, Bytes theirs) {
        FileRelatives merged = workspace.relatives();
        try {
            FileSurroundings onDisk = new FileSurroundings(file, workspace.relatives());
            List<PerlObject> sides = List.of(onDisk.read(ours), onDisk.read(theirs));
            Optional<Commits> commits =
                    sides.stream().anyMatch(PerlObject::isIndirect) ? commits(file, base, theirs) : Optional.empty();
            if (commits.isPresent()) {
                MergingParents parents = new MergingParents(merged, commits.get());
                for (PerlObject side : sides) {
                    parents.mergeAbove(side);
                }
            }
            return merged;
        } catch (RefusedException e) {
            return workspace.relatives();
        }
    }

    private void mergeAbove(PerlObject child) throws RefusedException {
        for (LoadedParent loaded : ObjectInternals.loadedParents(child)) {
            Optional<PerlObject> parent = loaded.object().filter(found -> seen.add(merged.key(found)));
            if (parent.isPresent()) {
                mergeAbove(parent.get());
                merge(parent.get());
            }
        }
    }

    private void merge(PerlObject parent) throws RefusedException {
        Optional<Bytes> base = Stages.blob(commits.base(), merged.key(parent));
        Optional<Bytes> theirs = Stages.blob(commits.theirs(), merged.key(parent));
        if (base.isPresent() && theirs.isPresent() && !base.equals(theirs)) {
            FileSurroundings surroundings = new FileSurroundings(parent.file(), merged);
            FileMerge merge = FileMerge.of(base, parent.bytes(), theirs.get(), surroundings);
            if (merge.conflicts().isEmpty()) {
                merged.assume(surroundings.read(merge.settled(Map.of()).bytes()));
            }
        }
    }

    /** A merge names its commit in a variable. A rebase or a cherry-pick does not, but its commit made this very change. */
    private static Optional<Commits> commits(Path file, Bytes base, Bytes theirs) throws RefusedException {
        List<Commits> candidates = new ArrayList<>();
        for (String variable : System.getenv().keySet()) {
            if (variable.matches(MERGED_COMMIT + "\\p{XDigit}{40,}")) {
                String commit = variable.substring(MERGED_COMMIT.length());
                lines(file, "merge-base", "HEAD", commit).forEach(start -> candidates.add(new Commits(start, commit)));
            }
        }
        if (candidates.isEmpty()) {
            lines(
                            file,
                            "rev-list",
                            "--all",
                            "--no-merges",
                            "--full-history",
                            "--max-count=100",
                            "^HEAD",
                            "--",
                            String.valueOf(file.getFileName()))
                    .forEach(commit -> candidates.add(new Commits(commit + "^", commit)));
        }
        for (Commits candidate : candidates) {
            if (Stages.blob(candidate.theirs(), file).equals(Optional.of(theirs))
                    && Stages.blob(candidate.base(), file).equals(Optional.of(base))) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    private static List<String> lines(Path file, String... arguments) throws RefusedException {
        return Git.run(file.resolveSibling(""), arguments)
                .output()
                .toString()
                .lines()
                .toList();
    }
}
